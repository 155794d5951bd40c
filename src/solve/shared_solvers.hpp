// The solvers of one job, whose groundwork is done once, when it is first needed.
#pragma once

#include "rules/idle.hpp"
#include "solve/prepared.hpp"
#include "solve/solver.hpp"

namespace starframe {

// For one thread, though the factory serves many.
class SharedSolvers {
 public:
  // The arguments must outlive it, and the ontology must not change.
  SharedSolvers(PreparedOntology& prepared, const Job& job) : prepared_(prepared), job_(job) {}

  // What the solvers work on: the ontology's normal form, without its rules if no class depends on them.
  const KnowledgeBase& kb();
  // As PreparedOntology::decide. With rules, this search is the groundwork too.
  Decision consistency();
  // Precondition: the ontology is consistent. Throws Interrupted if its rules cannot be grounded.
  const Solvers& factory();

 private:
  bool hasRules() { return !kb().rules.empty(); }
  Decision ground();

  PreparedOntology& prepared_;
  const Job& job_;
  bool examined_ = false;  // for idle rules
  std::optional<WithoutRules> bare_;
  Solvers factory_;
};

}  // namespace starframe
