// Assertions on top of a knowledge base, in a form that a compiled tableau can take as assumptions.
#pragma once

#include <optional>
#include <span>

#include "solve/name_index.hpp"
#include "syntax/ontology.hpp"
#include "tableau/session.hpp"

namespace starframe {

// The axioms are normalised by themselves, among terms of their own, so the cost does not depend on the size
// of the knowledge base.
class Addition {
 public:
  // Nothing if the axioms say more than what some individuals are, bring a new property, or might lie outside
  // the logic together with the knowledge base. `names` is the index of `kb`.
  static std::optional<Addition> of(std::span<const Term> axioms, const KnowledgeBase& kb,
                                    const NameIndex& names, const Budget& budget);

  // It speaks of an individual that the knowledge base has.
  bool touchesIndividuals() const { return guests_ < individuals_.size(); }
  // Makes its concepts in `compiled`, which is that of the knowledge base.
  Assumptions addTo(CompiledKnowledgeBase& compiled) const;

 private:
  class Importer;

  Term copy(const Terms& from, Term term, Terms& to, std::unordered_map<Term, Term>& copies);
  bool matchNames(const KnowledgeBase& kb, const NameIndex& names);
  bool matchRoles(const NameIndex& names);
  bool stateEqualitiesAsConcepts(const KnowledgeBase& kb);
  bool conceptsFit(const KnowledgeBase& kb) const;

  KnowledgeBase own_;
  // What the handles of `own_` stand for in the knowledge base.
  IdVector<Term, Term> terms_;
  IdVector<ConceptName, ConceptName> classes_;  // invalid for a new one
  IdVector<Individual, Individual> individuals_;
  IdVector<Role, Role> roles_;
  IdVector<DataRole, DataRole> dataRoles_;
  std::size_t guests_ = 0;  // new individuals, numbered after those of the knowledge base
};

}  // namespace starframe
