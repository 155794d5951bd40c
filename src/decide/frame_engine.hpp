// The frame engine: decides SHOIQ(+) by tiling star-types into a frame.
#pragma once

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// `kb` is the normal form of `ontology`. Consistent always comes with a frame that the checker accepted.
EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context);

}  // namespace starframe
