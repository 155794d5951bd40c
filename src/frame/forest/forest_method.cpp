#include "frame/forest/forest_method.hpp"

#include "frame/forest/look_ahead.hpp"
#include "model/checker.hpp"

namespace starframe {

ForestMethod::ForestMethod(const Ontology& ontology, const KnowledgeBase& kb, Goals goals,
                           const Budget& budget, Trace trace)
    : ontology_(ontology),
      kb_(kb),
      encoder_(kb, budget),
      narrator_(std::move(trace)),
      loops_(kb, encoder_, narrator_),
      growth_(encoder_, narrator_) {
  if (goals == Goals::AloneFirst) addLookAhead(encoder_, budget);
}

EngineResult ForestMethod::attempt(const EngineContext& context) {
  rejected_.reset();
  const Theory& theory = encoder_.finish();
  narrator_.startForest(ontology_, kb_, encoder_);
  std::optional<Forest> forest = buildForest(kb_, theory, context, narrator_);
  if (!forest) {
    narrator_.foundNoCore();
    return {Verdict::Inconsistent};
  }
  const auto rejection = checkFrame(ontology_, forest->frame, context.budget);
  if (!rejection) return {Verdict::Consistent, {}, std::move(forest->frame)};
  rejected_ = std::move(forest);
  complaint_ = "the checker rejects the frame: " + rejection->message;
  narrator_.rejected(complaint_);
  return {Verdict::Unknown, complaint_};
}

EngineResult ForestMethod::decide(const EngineContext& context) {
  for (;;) {
    if (rejected_) {
      context.statistics.add("frame.growths", 1);
      const bool loopsForbidden = loops_.forbid(rejected_->core, context);
      const bool grown = growth_.grow(*rejected_, loopsForbidden);
      if (!loopsForbidden && !grown) return {Verdict::Unknown, complaint_};
    }
    EngineResult result = attempt(context);
    if (result.verdict != Verdict::Unknown) return result;
  }
}

}  // namespace starframe
