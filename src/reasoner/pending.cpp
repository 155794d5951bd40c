// Refusals for the parts that are declared but not built yet. Each goes when its part arrives.
#include "frame/frame_engine.hpp"

namespace starframe {

EngineResult decideByFrames(const Ontology&, const KnowledgeBase&, const EngineContext&) {
  return {Verdict::Unknown, "the frame engine is not built yet", {}};
}

}  // namespace starframe
