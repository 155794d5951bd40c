#include <gtest/gtest.h>

#include "axioms.hpp"
#include "frame/ledger/ledger.hpp"
#include "model/full_labels.hpp"
#include "solve/solver.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {
namespace {

struct Told {
  explicit Told(const std::string& axioms, decltype(decideByFrames)* method = decideByFrames)
      : ontology(ontologyOf(axioms)) {
    const Trace trace = Trace::wanted();
    result = method(ontology, normalise(ontology, budget), {budget, statistics, 1, true}, trace);
    lines = trace.lines();
    for (const std::string& line : lines) text += line + '\n';
  }

  void expect(const std::string& part) const { EXPECT_PRED_FORMAT2(::testing::IsSubstring, part, text); }

  Ontology ontology;
  Budget budget{{.seconds = 600}};
  Statistics statistics;
  EngineResult result;
  std::vector<std::string> lines;
  std::string text;
};

TEST(Trace, TellsOfBlockingAndOfTheFrame) {
  const Told told("is(:A :a) sub(:A min(2 :r :A))");
  told.expect("τ1 –r→ ⟨A⟩ is a cycle, blocked by τ1");
  told.expect("σ1 in segment 1, δ = ∞: ⟨A⟩");
  told.expect("cycle Θ2 ×2, blocked by Θ1: σ1 –r→ σ1");
}

TEST(Trace, TellsOfATrapOnAPath) {
  const Told told("is(and(:A some(plus(chain(:r :s)) not(:A))) :a) sub(:A and(all(:r :A) all(:s :A)))");
  EXPECT_EQ(told.result.verdict, Verdict::Inconsistent);
  told.expect("trap: no star-type has ⟨A, ");
  told.expect("∃(r ∘ s)⁺[1].¬A");
}

TEST(Trace, TellsOfCounts) {
  Told("is(some(:s and(min(3 :r :A) max(2 :r owl:Thing))) :a)")
      .expect("no rays: no star-type has ⟨≤2 r.⊤, ≥3 r.A⟩");
  const Told told(
      "sub(owl:Thing one(:a :b :c)) sub(:A some(:r not(:A))) sub(not(:A) some(:r :A)) inj(:r)"
      "DifferentIndividuals(:a :b :c)",
      decideByLedger);
  EXPECT_EQ(told.result.verdict, Verdict::Inconsistent);
  told.expect("These have no solution, even with ∞:\n  |{a}| = 1");
  told.expect("–r→");
}

TEST(Trace, CountsTheStepsThatItLeavesOut) {
  std::string axioms;
  for (std::size_t i = 0; i < Trace::kMostSteps + 5; ++i) axioms += "is(:A :i" + std::to_string(i) + ")";
  const Told told(axioms);
  told.expect("  … and 7 more\nThe checker accepts");
  EXPECT_EQ(told.lines.back(), "  … and 5 more");
}

// Every construct has words, whichever method decides, and the story ends with the verdict.
TEST(Trace, HasWordsForWhatStarframeMakesUp) {
  for (const char* axioms :
       {"is(some(owl:topObjectProperty :A) :a) is(DataHasValue(:p \"1\"^^xsd:int) :a) HasKey(:A (:r) ())",
        "is(and(self(:r) min(2 :r one(:a :b))) :a) DisjointObjectProperties(:r :s) is(some(:s :A) :a)",
        "is(some(plus(either(:r chain(ObjectPropertyTest(:A) inv(:s)))) one(:o)) :a)",
        "IrreflexiveObjectProperty(plus(:r)) sub(owl:Thing some(:r owl:Thing))",
        ("inj(:r) sub(owl:Thing some(:r owl:Thing)) is(some(:s some(:t one(:o))) :a) "
         "is(max(1 inv(:t) :A) :o)")}) {
    const Told told(axioms);
    EXPECT_EQ(told.result.verdict, Verdict::Consistent) << axioms;
    told.expect("The checker accepts this frame:\n  σ0");
  }
}

TEST(FullLabels, LeaveOutWhatCopiesDisagreeOn) {
  const Told told("is(and(:A :First) :a) sub(:A some(:r :A)) sub(:B some(inv(:r) :First))");
  const FullLabels labels = fullLabelsOf(*told.result.model, told.ontology, told.budget);
  EXPECT_EQ(labels[ElementId(0)], (std::vector<std::string>{"∃r.A", "¬∃r⁻.First"}));
  EXPECT_EQ(labels[ElementId(1)], (std::vector<std::string>{"∃r.A"}));
}

}  // namespace
}  // namespace starframe::testing
