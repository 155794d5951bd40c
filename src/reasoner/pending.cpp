// Refusals for the parts that are declared but not built yet. Each goes when its part arrives.
#include "frame/frame_engine.hpp"
#include "model/frame_dot.hpp"
#include "model/frame_json.hpp"
#include "support/errors.hpp"

namespace starframe {

EngineResult decideByFrames(const Ontology&, const KnowledgeBase&, const EngineContext&) {
  return {Verdict::Unknown, "the frame engine is not built yet", {}};
}

void writeFrameDot(const Frame&, const Ontology&, std::ostream&) { throw InputError("no model writer yet"); }
void writeFrameJson(const Frame&, const Terms&, std::ostream&) { throw InputError("no model writer yet"); }
Frame parseFrameJson(std::string_view, Terms&, const std::string&) { throw InputError("no model reader yet"); }
Frame loadFrameJson(const std::string&, Terms&) { throw InputError("no model reader yet"); }

}  // namespace starframe
