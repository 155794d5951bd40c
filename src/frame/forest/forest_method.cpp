#include "frame/forest/forest_method.hpp"

#include "frame/forest/core_growth.hpp"
#include "model/checker.hpp"

namespace starframe {

namespace {

// A witness path may come back to a nominal by a ray, where the core does not see it.
bool forbidWitnessLoops(Encoder& encoder, const Core& core) {
  const Theory& theory = encoder.theory();
  bool added = false;
  for (const Individual nominal : encoder.rayTargets()) {
    for (const Phase phase : theory.phases.ids()) {
      if (containsSorted(core.labels[core.element[nominal]], theory.phases[phase].pending))
        added |= encoder.forbidWitnessLoop(phase, nominal);
    }
  }
  return added;
}

}  // namespace

EngineResult decideByForests(const Ontology& ontology, const KnowledgeBase& kb,
                             const EngineContext& context) {
  Encoder encoder(kb, context.budget);
  for (CoreGrowth growth(encoder);;) {
    std::optional<Forest> forest = buildForest(kb, encoder.finish(), context);
    if (!forest) return {Verdict::Inconsistent};
    const auto rejection = checkFrame(ontology, forest->frame, context.budget);
    if (!rejection) return {Verdict::Consistent, {}, std::move(forest->frame)};
    context.statistics.add("frame.growths", 1);
    const bool loopsForbidden = forbidWitnessLoops(encoder, forest->core);
    const bool grown = growth.grow(*forest);
    if (!loopsForbidden && !grown)
      return {Verdict::Unknown, "the checker rejects the frame: " + rejection->message};
  }
}

}  // namespace starframe
