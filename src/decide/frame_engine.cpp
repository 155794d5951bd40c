#include "decide/frame_engine.hpp"

#include "decide/rivals.hpp"
#include "frame/census/finiteness.hpp"
#include "frame/forest/forest_method.hpp"
#include "frame/segments/segment_search.hpp"
#include "syntax/features.hpp"

namespace starframe {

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
