#include "solve/frame_engine.hpp"

#include "frame/census/census_method.hpp"
#include "frame/forest/forest_method.hpp"
#include "frame/segments/segment_search.hpp"
#include "frame/trace/frame_account.hpp"
#include "solve/rivals.hpp"
#include "solve/tuning.hpp"
#include "support/race.hpp"

namespace starframe {
namespace {

// The forests that try goals alone have more rays and suit few inputs, so they join in late and with a small
// share. With `firstOnly`, all stop when the checker has seen one forest.
EngineResult raceForests(ForestMethod& forests, const Ontology& ontology, const KnowledgeBase& kb,
                         bool firstOnly, double delay, const EngineContext& context, const Trace& trace) {
  const Trace ahead = trace.fork();
  ahead.tell("Each goal is tried alone first, at the end of a jump J");
  std::array<EngineResult, 2> results;
  const auto run = [&](ForestMethod& method, std::size_t lane, const Budget& budget) {
    const EngineContext own{budget, context.statistics, lane == 0 ? context.threads : 1, context.wantModel};
    results[lane] = firstOnly ? method.attempt(own) : method.decide(own);
    return lane == 0 || results[lane].verdict != Verdict::Unknown;
  };
  const auto byPaths = [&](const Budget& budget) { return run(forests, 0, budget); };
  const auto aloneFirst = [&](const Budget& budget) {
    ForestMethod method(ontology, kb, ForestMethod::Goals::AloneFirst, budget, ahead);
    return run(method, 1, budget);
  };
  const std::vector<Racer> racers{
      {byPaths, tuning::frame_engine::kForestShare, 0, context.threads},
      {aloneFirst, 1, trace.isWanted() ? std::max(delay, tuning::frame_engine::kTracedAlone) : delay}};
  const std::size_t winner = race(racers, context.threads, context.budget).value_or(0);
  if (winner == 1) trace.adopt(ahead);
  return std::move(results[winner]);
}

EngineResult runMethods(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                        const Trace& trace) {
  ForestMethod forests(ontology, kb, ForestMethod::Goals::ByPaths, context.budget, trace);
  const Features& features = forests.features();
  const bool mayGrow = features.nominals && features.inverses && features.counting;
  const double reading =
      tuning::frame_engine::kForestsAlonePerAxiom * static_cast<double>(ontology.axioms.size());
  const double delay = tuning::frame_engine::kForestsAlone + reading;
  EngineResult result = features.eventualities
                            ? raceForests(forests, ontology, kb, mayGrow, delay, context, trace)
                        : mayGrow ? forests.attempt(context)
                                  : forests.decide(context);
  if (!mayGrow || result.verdict != Verdict::Unknown) return result;
  // A forest has been rejected, so the other methods are likely to be needed. A trace prefers the forests.
  const double later = trace.isWanted() ? delay : reading;
  const std::array traces{trace, trace.fork(), trace.fork()};
  auto [verdict, winner] = firstVerdict(
      {{[&](const EngineContext& own) { return forests.decide(own); }, tuning::frame_engine::kGrowthShare, 0,
        std::max(3U, context.threads) - 2},
       {[&](const EngineContext& own) { return searchSegments(ontology, kb, own, traces[1]); }, 1, later},
       {[&](const EngineContext& own) { return decideByCounting(ontology, kb, own, traces[2]); },
        tuning::frame_engine::kCensusShare, later}},
      context);
  trace.adopt(traces[winner]);
  return std::move(verdict);
}

}  // namespace

EngineResult decideByFrames(const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context,
                            const Trace& trace) {
  EngineResult result = runMethods(ontology, kb, context, trace);
  if (result.model) tellFrame(*result.model, ontology, trace);
  return result;
}

}  // namespace starframe
