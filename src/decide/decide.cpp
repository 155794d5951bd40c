#include "decide/decide.hpp"

#include "decide/frame_engine.hpp"
#include "decide/rivals.hpp"
#include "decide/with_rules.hpp"
#include "model/checker.hpp"
#include "support/errors.hpp"
#include "syntax/features.hpp"
#include "tableau/tableau.hpp"

namespace starframe {
namespace {

// Tuning: the engine that suits the input settles most of it within this time. After that the other joins in.
constexpr double kHeadStart = 0.02;
// Tuning: about what the slower of the engines takes to read an axiom.
constexpr double kHeadStartForAnAxiom = 1e-5;

// Every model is one of the relaxation, and the checker knows the true meaning of a closure.
EngineResult decideByRelaxation(const Ontology& ontology, const KnowledgeBase& kb,
                                const EngineContext& context) {
  EngineResult relaxed = decideByTableau(kb, {context.budget, context.statistics, context.threads, true});
  const bool holds = relaxed.verdict == Verdict::Inconsistent ||
                     (relaxed.model && !checkFrame(ontology, *relaxed.model, context.budget));
  return holds ? std::move(relaxed) : EngineResult{};
}

}  // namespace

Decision decideByEither(const Method& byTableau, const Method& byFrames, bool eventualities, std::size_t size,
                        const EngineContext& context) {
  Rival frames{byFrames};
  Rival tableau{byTableau};
  // The relaxation seldom decides what takes long, and reading many axioms is no sign of a hard problem.
  frames.share = eventualities ? 8 : 1;
  frames.threads = eventualities ? context.threads : std::max(2U, context.threads) - 1;
  (eventualities ? tableau : frames).delay = kHeadStart + static_cast<double>(size) * kHeadStartForAnAxiom;
  auto [result, rival] =
      firstVerdict(eventualities ? std::vector{frames, tableau} : std::vector{tableau, frames}, context);
  return {std::move(result), (rival == 0) == eventualities ? "frame" : "tableau"};
}

Decision decide(const Ontology& ontology, const KnowledgeBase& kb, const Job& job, bool wantModel) {
  if (!kb.rules.empty()) return decideWithRules(ontology, job, wantModel);
  const EngineContext context{job.budget, job.statistics, job.threads, wantModel};
  if (job.engine == EngineChoice::Unrestricted)
    return {decideByUnrestrictedBlocking(kb, job.blocking, context), "unrestricted"};
  if (job.engine == EngineChoice::Frame) return {decideByFrames(ontology, kb, context), "frame"};
  const bool eventualities = !job.relaxation && featuresOf(kb).eventualities;
  if (job.engine == EngineChoice::Tableau && eventualities) {
    throw InputError(
        "the tableau cannot decide an eventuality (an existential restriction on a transitive closure)\n"
        "Use --engine auto or frame, or --relaxation for what a first-order reasoner would say.");
  }
  if (job.engine == EngineChoice::Tableau || job.relaxation ||
      (!eventualities && !kb.unionInclusions.empty())) {
    return {decideByTableau(kb, context), "tableau"};
  }
  const Method byTableau = [&](const EngineContext& own) {
    return eventualities ? decideByRelaxation(ontology, kb, own) : decideByTableau(kb, own);
  };
  const Method byFrames = [&](const EngineContext& own) { return decideByFrames(ontology, kb, own); };
  return decideByEither(byTableau, byFrames, eventualities, ontology.axioms.size(), context);
}

}  // namespace starframe
