// Verdicts and tests on an ontology that has rules.
#pragma once

#include "solve/decide.hpp"
#include "solve/prober.hpp"

namespace starframe {

// As decide(), which calls it.
Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel);

// The probers start from the instances that decide consistency, so one search gives both.
struct RuleProbers {
  Decision consistency;   // without a model
  ProberFactory factory;  // empty unless that is Consistent
};
// The arguments must outlive the factory.
RuleProbers makeRuleProbers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job);

}  // namespace starframe
