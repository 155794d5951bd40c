// The contexts whose successors lead along a well-founded role without end.
#pragma once

#include "saturate/saturator.hpp"

namespace starframe {

// At least one context of each cycle of successors and loops that is a descent (syntax/well_founded.hpp).
std::vector<ContextId> endlessContexts(const KnowledgeBase& kb, const Saturator& contexts,
                                       const Budget& budget);

// Whether saturation shows that some individual would start an endless path, or is
// contradictory in another way.
bool refutesBySaturation(const KnowledgeBase& kb, const Budget& budget);

}  // namespace starframe
