// Counting all valid star-types, by number of threads.

#include <benchmark/benchmark.h>

#include "families.hpp"
#include "io/load.hpp"
#include "startypes/enumerate/enumerate.hpp"
#include "syntax/normalise.hpp"

namespace starframe::bench {
namespace {

void starTypes(benchmark::State& state) {
  const Budget budget;
  const KnowledgeBase kb =
      normalise(parseOntology(looseRestrictions(static_cast<std::size_t>(state.range(0)))), budget);
  const ClosureSet closure(kb, budget);
  const EnumerationOptions options{.threads = static_cast<unsigned>(state.range(1))};
  while (state.KeepRunning()) state.SetLabel(countStarTypes(closure, options, budget) + " star-types");
}

BENCHMARK(starTypes)
    ->ArgsProduct({{2, 3, 4}, {1, 2}})
    ->ArgNames({"size", "threads"})
    ->MeasureProcessCPUTime()
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace starframe::bench
