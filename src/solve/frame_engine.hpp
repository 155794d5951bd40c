// The frame engine: decides SHOIQ(+) by tiling star-types into a frame.
#pragma once

#include "frame/trace/trace.hpp"
#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// `kb` is the normal form of `ontology`. Consistent always comes with a frame that the checker accepted.
// The trace tells of the method that has decided. Precondition: if it is wanted, there is one thread.
EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace = {});

}  // namespace starframe
