// The completion-forest tableau.
#pragma once

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "tableau/watcher.hpp"

namespace starframe {

// Decides the relaxation of `kb`, in which ∃Q⁺.C only means ∃Q.(C ⊔ ∃Q⁺.C). Inconsistent always holds for
// `kb` itself. Consistent does when there is no eventuality, or when the checker accepts the model.
EngineResult decideByTableau(const KnowledgeBase& kb, const EngineContext& context,
                             const tableau::Watcher& watcher = {});

}  // namespace starframe
