// An ontology with all that has been worked out about it, which every question shares and extends.
#pragma once

#include <memory>
#include <optional>
#include <span>

#include "solve/membership.hpp"
#include "solve/name_index.hpp"
#include "solve/solver.hpp"
#include "syntax/features.hpp"

namespace starframe {

// Each part is made when it is first needed, and a call that is interrupted leaves the rest usable. All jobs
// must have the same methods, and the same statistics, which outlive it. It serves one thread at a time.
class PreparedOntology {
 public:
  // The ontology must outlive it.
  explicit PreparedOntology(const Ontology& ontology);
  ~PreparedOntology();

  const Ontology& ontology() const { return ontology_; }
  // These throw OutsideLogic. Their results last until the ontology changes.
  const KnowledgeBase& kb(const Budget& budget);
  const Features& features(const Budget& budget);
  const NameIndex& names(const Budget& budget);
  // Throws the same, and prepares for many calls of decideWith().
  void admit(const Budget& budget);
  // Whether the term is one of the ontology's axioms.
  bool states(Term axiom);

  // Is the ontology consistent?
  Decision decide(const Job& job, bool wantModel = false);
  // The answer so far, and a way to tell it one that was found elsewhere.
  Verdict verdict() const { return known_.verdict; }
  void remember(const Decision& decision);
  // Is it consistent with further axioms, made among its terms? An anonymous individual that the ontology
  // does not have is a new element. Assertions cost what they add to the kept tableau, and nothing if they
  // are on named classes and the results below have the answer. Throws OutsideLogic about extendedBy(axioms).
  Decision decideWith(std::span<const Term> axioms, const Job& job, bool wantModel = false);
  Ontology extendedBy(std::span<const Term> axioms) const;

  // The results of classification and realization so far, by the handles of kb().
  Memberships& classes() { return classes_; }
  Memberships& individuals() { return individuals_; }

  // The owner calls these after it has changed the ontology's axioms.
  void noteAdded(std::span<const Term> axioms);
  void noteRemoved(std::span<const Term> axioms);

 private:
  void forgetResults(bool keepVerdict);
  void forgetNormalForm();
  const Features& baseFeatures();
  const NameIndex& baseNames();
  std::optional<Verdict> recall(std::span<const Term> axioms);
  std::optional<Decision> decideOnKeptSolver(std::span<const Term> axioms, const Job& job);

  const Ontology& ontology_;
  // The base is the ontology without the pending assertions, which were added after it was normalised.
  std::unique_ptr<const KnowledgeBase> base_;
  std::vector<Term> pending_;
  std::optional<Features> features_;
  std::optional<NameIndex> names_;
  Solvers solvers_;
  std::unique_ptr<Solver> solver_;  // of the base

  IdVector<Term, bool> stated_;
  Decision known_;  // of the ontology itself, without its model
  Memberships classes_;
  Memberships individuals_;
};

}  // namespace starframe
