#include "frame/frame_engine.hpp"

#include "frame/core_growth.hpp"
#include "frame/finiteness.hpp"
#include "frame/segment_search.hpp"
#include "model/checker.hpp"
#include "model/rivals.hpp"
#include "syntax/features.hpp"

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

EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context) {
  const Features features = featuresOf(kb);
  if (!features.nominals || !features.inverses || !features.counting)
    return decideByForests(ontology, kb, context);
  constexpr double kHeadStart = 0.01;  // nearly all such input has a forest, or a short refutation
  return firstVerdict(
             {{[&](const EngineContext& own) { return decideByForests(ontology, kb, own); }, 1, 0,
               std::max(3U, context.threads) - 2},
              {[&](const EngineContext& own) { return searchSegments(ontology, kb, own); }, 1, kHeadStart},
              {[&](const EngineContext& own) { return refuteByFiniteness(kb, own); }, 1, kHeadStart}},
             context)
      .result;
}

}  // namespace starframe
