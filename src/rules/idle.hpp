// Rules that need never fire, and so cost nothing.
#pragma once

#include <optional>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Has terms of its own. All names keep their handles, in both forms.
struct WithoutRules {
  Ontology ontology;
  KnowledgeBase kb;
};

// The ontology without its rules, if each model of that can be made a model of the whole by a change to
// properties alone. The two then have the same verdict, hierarchy and types, but not the same models. Nothing
// if there is no rule, or one may have to fire. `kb` is the normal form of `ontology`.
std::optional<WithoutRules> withoutIdleRules(const Ontology& ontology, const KnowledgeBase& kb,
                                             const Budget& budget);

}  // namespace starframe
