// Verdicts and tests on an ontology that has rules.
#pragma once

#include "decide/decide.hpp"
#include "decide/prober.hpp"

namespace starframe {

// As decide() and makeProbers(), which call these.
Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel);
ProberFactory makeRuleProbers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job);

}  // namespace starframe
