// The solvers of one job, whose groundwork is done once, when it is first needed.
#pragma once

#include "solve/prepared.hpp"
#include "solve/solver.hpp"

namespace starframe {

// For one thread, though the factory serves many.
class SharedSolvers {
 public:
  // The arguments must outlive it, and the ontology must not change.
  SharedSolvers(PreparedOntology& prepared, const Job& job) : prepared_(prepared), job_(job) {}

  // As PreparedOntology::decide. With rules, this search is the groundwork too.
  Decision consistency();
  // Precondition: the ontology is consistent. Throws Interrupted if its rules cannot be grounded.
  const Solvers& factory();

 private:
  bool hasRules() { return !prepared_.kb(job_.budget).rules.empty(); }
  Decision ground();

  PreparedOntology& prepared_;
  const Job& job_;
  Solvers factory_;
};

}  // namespace starframe
