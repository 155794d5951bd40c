// What further questions cost, once a reasoner has prepared its ontology. The ontology is the file that
// STARFRAME_BENCH_ONTOLOGY names, or else a generated one.

#include <benchmark/benchmark.h>

#include <chrono>
#include <cstdlib>
#include <random>
#include <string>

#include "families.hpp"
#include "starframe/starframe.hpp"

namespace starframe::bench {
namespace {

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

api::Reasoner freshReasoner() {
  const char* path = std::getenv("STARFRAME_BENCH_ONTOLOGY");
  return api::Reasoner(path ? api::Ontology::load({path}) : api::Ontology::parse(anatomy(40'000)));
}

// Draws the satisfiable classes of a hierarchy, as IRIs in brackets.
class ClassDraw {
 public:
  explicit ClassDraw(const api::Hierarchy& hierarchy) {
    for (std::size_t node = api::Hierarchy::kBottom + 1; node < hierarchy.nodes.size(); ++node)
      names_.push_back('<' + hierarchy.nodes[node].classes.front().iri + '>');
  }
  const std::string& operator()() { return names_.at(random_() % names_.size()); }

 private:
  std::vector<std::string> names_;
  std::mt19937 random_{1};
};

void requireAnswer(benchmark::State& state, const api::Result& result) {
  if (result.answer == api::Answer::Unknown) state.SkipWithError("no answer");
}

void afterClassification(benchmark::State& state) {
  constexpr int kNamedQuestions = 1000;
  constexpr int kNewExpressions = 100;
  while (state.KeepRunning()) {
    api::Reasoner reasoner = freshReasoner();
    const Stopwatch classifying;
    const api::Hierarchy hierarchy = reasoner.classify();
    state.counters["classify_ms"] = 1000 * classifying.seconds();
    requireAnswer(state, hierarchy);
    ClassDraw draw(hierarchy);

    const Stopwatch named;
    for (int i = 0; i < kNamedQuestions; i += 2) {
      requireAnswer(state, reasoner.satisfiable(draw()));
      requireAnswer(state, reasoner.entails(api::Document::axioms("SubClassOf(" + draw() + draw() + ')')));
    }
    state.counters["thousand_named_ms"] = 1000 * named.seconds();

    const auto testExpression = [&] {
      requireAnswer(state, reasoner.satisfiable(draw() + " and " + draw() + " and not " + draw()));
    };
    const Stopwatch first;
    testExpression();
    state.counters["first_expression_ms"] = 1000 * first.seconds();
    const Stopwatch further;
    for (int i = 0; i < kNewExpressions; ++i) testExpression();
    state.counters["next_expression_ms"] = 1000 * further.seconds() / kNewExpressions;
  }
}

void afterAnEdit(benchmark::State& state) {
  constexpr int kEdits = 20;
  api::Reasoner classifier = freshReasoner();
  ClassDraw draw(classifier.classify());
  while (state.KeepRunning()) {
    api::Reasoner reasoner = freshReasoner();
    const Stopwatch first;
    requireAnswer(state, reasoner.check());
    state.counters["first_check_ms"] = 1000 * first.seconds();
    const Stopwatch edits;
    for (int i = 0; i < kEdits; ++i) {
      reasoner.add(
          api::Document::axioms("ClassAssertion(" + draw() + " <urn:bench:" + std::to_string(i) + ">)"));
      requireAnswer(state, reasoner.check());
      if (i == 0) state.counters["first_edit_ms"] = 1000 * edits.seconds();
    }
    state.counters["mean_edit_ms"] = 1000 * edits.seconds() / kEdits;
  }
}

BENCHMARK(afterClassification)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(afterAnEdit)->Iterations(1)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace starframe::bench
