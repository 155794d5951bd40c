#include "frame/forest/forest_method.hpp"

#include "frame/forest/look_ahead.hpp"
#include "frame/limits.hpp"
#include "model/checker.hpp"
#include "syntax/well_founded.hpp"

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
  for (const WellFoundedness& order : kb.wellFounded) encoder_.forbidDescents(order, idle_);
}

// A forest may have escaped by more idle moves than were followed.
bool ForestMethod::followMoreIdleMoves() {
  if (!features().idleMoves || idle_ >= limits::forest_method::kMostIdleMoves) return false;
  idle_ *= 2;
  for (const WellFoundedness& order : kb_.wellFounded) {
    if (hasIdleMoves(order.moves)) encoder_.forbidDescents(order, idle_);
  }
  return true;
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
      const bool followed = followMoreIdleMoves();
      if (!loopsForbidden && !grown && !followed) {
        if (!features().idleMoves) return {Verdict::Unknown, complaint_};
        return {Verdict::Unknown, complaint_ + "; a well-founded path was followed for " +
                                      std::to_string(idle_) + " repeated steps between two of its links"};
      }
    }
    EngineResult result = attempt(context);
    if (result.verdict != Verdict::Unknown) return result;
  }
}

}  // namespace starframe
