// Each engine on families of growing size. A wrong verdict fails the benchmark.

#include <benchmark/benchmark.h>

#include "families.hpp"
#include "io/load.hpp"
#include "questions/classify/survey.hpp"
#include "solve/solver.hpp"
#include "support/deep_stack.hpp"
#include "syntax/normalise.hpp"
#include "tableau/tableau.hpp"
#include "tableau/unrestricted/unrestricted.hpp"

namespace starframe::bench {
namespace {

using Engine = std::function<EngineResult(const Ontology&, const KnowledgeBase&, const EngineContext&)>;

// The arguments are the family's size and the number of threads.
void decide(benchmark::State& state, Family family, Verdict expected, const Engine& engine) {
  const Ontology ontology = parseOntology(family(static_cast<std::size_t>(state.range(0))));
  const Budget budget;
  const KnowledgeBase kb = normalise(ontology, budget);
  Statistics statistics;
  while (state.KeepRunning()) {
    runOnDeepStack([&] {
      if (engine(ontology, kb, {budget, statistics, static_cast<unsigned>(state.range(1))}).verdict !=
          expected) {
        state.SkipWithError("not the expected verdict");
      }
    });
  }
  for (const auto& [name, total] : statistics.counters()) {
    state.counters[name] = benchmark::Counter(static_cast<double>(total), benchmark::Counter::kAvgIterations);
  }
}

void frame(benchmark::State& state, Family family, Verdict expected) {
  decide(state, family, expected,
         [](const Ontology& ontology, const KnowledgeBase& kb, const EngineContext& context) {
           return decideByFrames(ontology, kb, context);
         });
}

void tableau(benchmark::State& state, Family family, Verdict expected) {
  decide(state, family, expected, [](const Ontology&, const KnowledgeBase& kb, const EngineContext& context) {
    return decideByTableau(kb, context);
  });
}

void unrestricted(benchmark::State& state, Family family, Verdict expected) {
  decide(state, family, expected, [](const Ontology&, const KnowledgeBase& kb, const EngineContext& context) {
    return decideByUnrestrictedBlocking(kb, BlockingForm::Full, context);
  });
}

// The branches without the individual that asks for them, so that each is a hard test of its own.
void classification(benchmark::State& state) {
  Ontology ontology = parseOntology(hardBranchesOver(static_cast<std::size_t>(state.range(0)), 90));
  std::erase_if(ontology.axioms,
                [&](const Axiom& axiom) { return ontology.terms->kind(axiom.term) == Kind::ClassAssertion; });
  const Budget budget;
  Statistics statistics;
  const Job job{.budget = budget, .statistics = statistics, .threads = static_cast<unsigned>(state.range(1))};
  while (state.KeepRunning()) {
    PreparedOntology prepared(ontology);
    runOnDeepStack([&] { benchmark::DoNotOptimize(classify(prepared, job).entries.size()); });
  }
}

template <int... Sizes>
void onOneThread(benchmark::internal::Benchmark* benchmark) {
  benchmark->ArgsProduct({{Sizes...}, {1}})
      ->ArgNames({"size", "threads"})
      ->MeasureProcessCPUTime()
      ->UseRealTime()
      ->Unit(benchmark::kMillisecond);
}

template <int... Sizes>
void onThreads(benchmark::internal::Benchmark* benchmark) {
  onOneThread<Sizes...>(benchmark);
  benchmark->ArgsProduct({{Sizes...}, {2}});
}

BENCHMARK_CAPTURE(frame, binary_tree, binaryTree, Verdict::Consistent)->Apply(onThreads<4, 8, 12, 16>);
BENCHMARK_CAPTURE(frame, hard_branches, hardBranches, Verdict::Consistent)->Apply(onThreads<16, 64>);
BENCHMARK_CAPTURE(frame, pigeonholes, pigeonholes, Verdict::Inconsistent)->Apply(onThreads<4, 6, 8>);
BENCHMARK_CAPTURE(frame, ring, ring, Verdict::Consistent)->Apply(onThreads<100, 1'000, 10'000>);
BENCHMARK_CAPTURE(frame, counter, counter, Verdict::Consistent)->Apply(onThreads<4, 8, 12>);
BENCHMARK_CAPTURE(frame, rival_goals, rivalGoals, Verdict::Consistent)->Apply(onThreads<4, 16, 64>);

BENCHMARK(classification)->Apply(onThreads<16>);

BENCHMARK_CAPTURE(tableau, binary_tree, binaryTree, Verdict::Consistent)->Apply(onOneThread<4, 8, 12>);
BENCHMARK_CAPTURE(tableau, pigeonholes, pigeonholes, Verdict::Inconsistent)->Apply(onOneThread<4, 6, 8>);
BENCHMARK_CAPTURE(tableau, ring, ring, Verdict::Consistent)->Apply(onOneThread<100, 1'000, 10'000>);

BENCHMARK_CAPTURE(unrestricted, binary_tree, binaryTree, Verdict::Consistent)->Apply(onOneThread<2, 4, 6>);
BENCHMARK_CAPTURE(unrestricted, pigeonholes, pigeonholes, Verdict::Inconsistent)->Apply(onOneThread<4, 6, 8>);

}  // namespace
}  // namespace starframe::bench
