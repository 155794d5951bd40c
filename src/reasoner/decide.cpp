#include "reasoner/decide.hpp"

#include "frame/frame_engine.hpp"
#include "model/checker.hpp"
#include "support/errors.hpp"
#include "syntax/features.hpp"
#include "tableau/tableau.hpp"

namespace starframe {

Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel) {
  const auto byTableau = [&](bool model) -> Decision {
    return {decideByTableau(kb, {job.budget, job.statistics, job.threads, model}), "tableau"};
  };
  const auto byFrames = [&]() -> Decision {
    return {decideByFrames(ontology, kb, {job.budget, job.statistics, job.threads, wantModel}), "frame"};
  };
  if (job.engine == EngineChoice::Unrestricted) {
    return {
        decideByUnrestrictedBlocking(kb, job.blocking, {job.budget, job.statistics, job.threads, wantModel}),
        "unrestricted"};
  }
  if (job.engine == EngineChoice::Frame) return byFrames();
  if (job.relaxation || !featuresOf(kb).eventualities) return byTableau(wantModel);
  if (job.engine == EngineChoice::Tableau) {
    throw InputError(
        "the tableau cannot decide an eventuality (an existential restriction on a transitive closure)\n"
        "Use --engine auto or frame, or --relaxation for what a first-order reasoner would say.");
  }
  // Every model is one of the relaxation, and the checker knows the true meaning of a closure.
  Decision relaxed = byTableau(true);
  if (relaxed.verdict == Verdict::Inconsistent) return relaxed;
  if (relaxed.model && !checkFrame(ontology, *relaxed.model, job.budget)) return relaxed;
  return byFrames();
}

}  // namespace starframe
