#include "solve/decide.hpp"

#include "model/checker.hpp"
#include "solve/frame_engine.hpp"
#include "solve/rivals.hpp"
#include "solve/strengthen.hpp"
#include "solve/tuning.hpp"
#include "solve/with_rules.hpp"
#include "support/errors.hpp"
#include "support/pace.hpp"
#include "tableau/tableau.hpp"

namespace starframe {
namespace {

double readingTime(std::size_t size) {
  return static_cast<double>(size) * tuning::decide::kHeadStartForAnAxiom;
}

// Every model is one of each relaxation, and the checker knows the true meaning of a closure.
EngineResult decideByRelaxation(const Ontology& ontology, const KnowledgeBase& kb,
                                const EngineContext& context) {
  if (decideByTableau(abridged(kb), {context.budget, context.statistics}).verdict == Verdict::Inconsistent)
    return {Verdict::Inconsistent};
  EngineResult relaxed =
      decideByTableau(unfolded(kb), {context.budget, context.statistics, context.threads, true});
  const bool holds = relaxed.verdict == Verdict::Inconsistent ||
                     (relaxed.model && !checkFrame(ontology, *relaxed.model, context.budget));
  return holds ? std::move(relaxed) : EngineResult{};
}

// Every model of the strengthened knowledge base is a model.
EngineResult decideByStrengthening(const KnowledgeBase& kb, const EngineContext& context) {
  reportPace(Pace::Steady);
  EngineResult strong =
      decideByTableau(context.wantModel ? strengthened(kb) : strengthenedDemands(kb).kb, context);
  return strong.verdict == Verdict::Consistent ? std::move(strong) : EngineResult{};
}

// Only the frame engine is complete. The tableaux seldom decide what takes long, but most large ontologies
// have a model in which every eventuality is met at once.
Decision decideEventualities(const Ontology& ontology, const KnowledgeBase& kb,
                             const EngineContext& context) {
  const std::size_t size = ontology.axioms.size();
  const double late = tuning::decide::kHeadStart + readingTime(size);
  const bool large = size >= tuning::decide::kSmallOntology;
  auto [result, rival] = firstVerdict(
      {{[&](const EngineContext& own) { return decideByFrames(ontology, kb, own); },
        tuning::decide::kFrameShare, large ? readingTime(size) : 0, context.threads},
       {[&](const EngineContext& own) { return decideByStrengthening(kb, own); }, 1, large ? 0 : late},
       {[&](const EngineContext& own) { return decideByRelaxation(ontology, kb, own); }, 1, late}},
      context);
  return {std::move(result), rival == 0 ? "frame" : "tableau"};
}

}  // namespace

Decision decideByEither(const Method& byTableau, const Method& byFrames, std::size_t size,
                        const EngineContext& context) {
  // A few long axioms can give huge labels to a few nodes, and the frame engine loses nothing by trying.
  const Method steadily = [&](const EngineContext& own) {
    if (size >= tuning::decide::kSmallOntology) reportPace(Pace::Steady);
    return byTableau(own);
  };
  auto [result, rival] = firstVerdict(
      {{steadily},
       {byFrames, 1, tuning::decide::kHeadStart + readingTime(size), std::max(2U, context.threads) - 1}},
      context);
  return {std::move(result), rival == 0 ? "tableau" : "frame"};
}

Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel) {
  return decide(ontology, kb, featuresOf(kb), job, wantModel);
}

Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Features& features, const Job& job,
                bool wantModel) {
  if (!kb.rules.empty()) return decideWithRules(ontology, job, wantModel);
  const EngineContext context{job.budget, job.statistics, job.threads, wantModel};
  if (job.engine == EngineChoice::Unrestricted)
    return {decideByUnrestrictedBlocking(kb, job.blocking, context), "unrestricted"};
  if (job.engine == EngineChoice::Frame) return {decideByFrames(ontology, kb, context), "frame"};
  if (features.eventualities) {
    if (job.relaxation) return {decideByTableau(unfolded(kb), context), "tableau"};
    if (job.engine == EngineChoice::Auto) return decideEventualities(ontology, kb, context);
    throw InputError(
        "the tableau cannot decide an eventuality (an existential restriction on a transitive closure)\n"
        "Use --engine auto or frame, or --relaxation to let eventualities be put off for ever.");
  }
  if (job.engine == EngineChoice::Tableau || job.relaxation || !kb.unionInclusions.empty())
    return {decideByTableau(kb, context), "tableau"};
  return decideByEither([&](const EngineContext& own) { return decideByTableau(kb, own); },
                        [&](const EngineContext& own) { return decideByFrames(ontology, kb, own); },
                        ontology.axioms.size(), context);
}

}  // namespace starframe
