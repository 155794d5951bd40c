// Cycle detection among witness edges. The search for witness paths is timed by frame/counter and
// frame/rival_goals in engines.cpp.

#include <benchmark/benchmark.h>

#include "cycles/witness_loops.hpp"

namespace starframe::bench {
namespace {

// Loops of `length` elements, each with an edge into the one before.
void cycleDetection(benchmark::State& state) {
  const auto elements = static_cast<std::size_t>(state.range(0));
  const auto length = static_cast<std::size_t>(state.range(1));
  std::vector<WitnessEdge> edges;
  for (std::size_t element = 0; element < elements; ++element) {
    edges.push_back(
        {element, element / length * length + (element + 1) % length, holds(Atom(edges.size() + 1))});
    if (element > 0 && element % length == 0)
      edges.push_back({element, element - 1, holds(Atom(edges.size() + 1))});
  }
  while (state.KeepRunning()) {
    if (clausesAgainstLoops(edges).size() != elements / length) state.SkipWithError("a loop was missed");
  }
  state.SetItemsProcessed(state.iterations() * std::ssize(edges));
}

BENCHMARK(cycleDetection)
    ->ArgsProduct({{1'000, 10'000, 100'000}, {4, 1'000}})
    ->ArgNames({"elements", "length"})
    ->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace starframe::bench
