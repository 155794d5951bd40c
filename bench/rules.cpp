// A rule against the property chain that says the same, and rules that fire by cases.

#include <benchmark/benchmark.h>

#include <random>
#include <string>

#include "starframe/starframe.hpp"

namespace starframe::bench {
namespace {

constexpr const char* kUncleChain = "SubObjectPropertyOf(ObjectPropertyChain(:parent :brother) :uncle)";
constexpr const char* kUncleRule =
    "DLSafeRule(Body(ObjectPropertyAtom(:parent Variable(:x) Variable(:y)) "
    "ObjectPropertyAtom(:brother Variable(:y) Variable(:z))) Head(ObjectPropertyAtom(:uncle Variable(:x) "
    "Variable(:z))))";
constexpr const char* kRulesByCases =
    "ObjectPropertyDomain(:parent ObjectUnionOf(:Son :Daughter))"
    "DLSafeRule(Body(ClassAtom(:Son Variable(:x)) ObjectPropertyAtom(:parent Variable(:x) Variable(:y))) "
    "Head(ClassAtom(:Parent Variable(:y))))"
    "DLSafeRule(Body(ClassAtom(:Daughter Variable(:x)) ObjectPropertyAtom(:parent Variable(:x) "
    "Variable(:y))) "
    "Head(ClassAtom(:Parent Variable(:y))))";

// Each person has a parent and a brother, drawn at random.
std::string kinship(std::size_t assertions, const std::string& axioms) {
  std::mt19937 random(1);
  std::string text = "Prefix(:=<urn:bench:>) Ontology(ObjectPropertyRange(:uncle :Man)" + axioms;
  for (std::size_t i = 0; i < assertions; ++i) {
    text.append(i % 2 == 0 ? "ObjectPropertyAssertion(:parent :p" : "ObjectPropertyAssertion(:brother :p")
        .append(std::to_string(i / 2) + " :p" + std::to_string(random() % (assertions / 2)) + ")\n");
  }
  return text + ')';
}

// The time includes reading.
void rules(benchmark::State& state, const char* axioms, bool realizing) {
  const std::string text = kinship(static_cast<std::size_t>(state.range(0)), axioms);
  while (state.KeepRunning()) {
    api::Reasoner reasoner(api::Ontology::parse(text), {.threads = 1});
    const api::Answer answer = realizing ? reasoner.realize().answer : reasoner.check().answer;
    if (answer != api::Answer::Yes) state.SkipWithError("no answer");
  }
}

void byAssertions(benchmark::internal::Benchmark* benchmark) {
  benchmark->Arg(10'000)
      ->Arg(100'000)
      ->ArgName("assertions")
      ->MeasureProcessCPUTime()
      ->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(rules, check_chain, kUncleChain, false)->Apply(byAssertions);
BENCHMARK_CAPTURE(rules, check_rule, kUncleRule, false)->Apply(byAssertions);
BENCHMARK_CAPTURE(rules, check_cases, kRulesByCases, false)->Apply(byAssertions);
BENCHMARK_CAPTURE(rules, realize_chain, kUncleChain, true)->Apply(byAssertions);
BENCHMARK_CAPTURE(rules, realize_rule, kUncleRule, true)->Apply(byAssertions);
BENCHMARK_CAPTURE(rules, realize_cases, kRulesByCases, true)->Apply(byAssertions);

}  // namespace
}  // namespace starframe::bench
