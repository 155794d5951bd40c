// Reading, normalisation and role automata.

#include <benchmark/benchmark.h>

#include "families.hpp"
#include "io/load.hpp"
#include "syntax/normalise.hpp"

namespace starframe::bench {
namespace {

void read(benchmark::State& state, Family family) {
  const std::string text = family(static_cast<std::size_t>(state.range(0)));
  while (state.KeepRunning()) benchmark::DoNotOptimize(parseOntology(text).axioms.size());
  state.SetBytesProcessed(state.iterations() * std::ssize(text));
}

// Reading runs on a thread of its own, so the CPU time is that of the whole process.
void readingSizes(benchmark::internal::Benchmark* benchmark) {
  benchmark->Arg(2'000)->Arg(20'000)->Arg(200'000)->MeasureProcessCPUTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(read, functional, anatomy)->Apply(readingSizes);
BENCHMARK_CAPTURE(read, rdf_xml, anatomyRdfXml)->Apply(readingSizes);
BENCHMARK_CAPTURE(read, owl_xml, anatomyOwlXml)->Apply(readingSizes);
BENCHMARK_CAPTURE(read, turtle, anatomyTurtle)->Apply(readingSizes);
BENCHMARK_CAPTURE(read, manchester, anatomyManchester)->Apply(readingSizes);
BENCHMARK_CAPTURE(read, obo, anatomyObo)->Apply(readingSizes);

void normalisation(benchmark::State& state, Family family) {
  const Ontology ontology = parseOntology(family(static_cast<std::size_t>(state.range(0))));
  const Budget budget;
  while (state.KeepRunning()) benchmark::DoNotOptimize(normalise(ontology, budget).concepts.size());
  state.SetItemsProcessed(state.iterations() * std::ssize(ontology.axioms));
}

BENCHMARK_CAPTURE(normalisation, anatomy, anatomy)->Apply(readingSizes);
BENCHMARK_CAPTURE(normalisation, ring, ring)->Apply(readingSizes);

// A role box keeps the automata that it has built, so each round has a new one.
void automata(benchmark::State& state) {
  const Ontology ontology = parseOntology(roleTower(static_cast<std::size_t>(state.range(0))));
  const Budget budget;
  while (state.KeepRunning()) {
    const KnowledgeBase kb = normalise(ontology, budget);
    std::size_t states = 0;
    for (const Role role : kb.roles.roles()) states += kb.roles.automaton(role).states.size();
    state.counters["states"] = static_cast<double>(states);
  }
}

BENCHMARK(automata)->RangeMultiplier(2)->Range(4, 32)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace starframe::bench
