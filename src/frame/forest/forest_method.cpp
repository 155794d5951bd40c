#include "frame/forest/forest_method.hpp"

#include "frame/forest/core_growth.hpp"
#include "model/checker.hpp"

namespace starframe {

EngineResult decideByForests(const Ontology& ontology, const KnowledgeBase& kb,
                             const EngineContext& context) {
  Encoder encoder(kb, context.budget);
  for (CoreGrowth growth(encoder);;) {
    std::optional<Forest> forest = buildForest(kb, encoder.finish(), context);
    if (!forest) return {Verdict::Inconsistent};
    const auto rejection = checkFrame(ontology, forest->frame, context.budget);
    if (!rejection) return {Verdict::Consistent, {}, std::move(forest->frame)};
    context.statistics.add("frame.growths", 1);
    if (!growth.grow(*forest))
      return {Verdict::Unknown, "the checker rejects the frame: " + rejection->message};
  }
}

}  // namespace starframe
