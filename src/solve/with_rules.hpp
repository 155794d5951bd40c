// Verdicts and tests on an ontology that has rules.
#pragma once

#include "solve/solver.hpp"

namespace starframe {

// As decide(), which calls it.
Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel);

// The solvers start from the instances that decide consistency, so one search gives both.
struct RuleSolvers {
  Decision consistency;  // without a model
  Solvers factory;       // empty unless that is Consistent
};
// The arguments must outlive the factory.
RuleSolvers makeRuleSolvers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job);

}  // namespace starframe
