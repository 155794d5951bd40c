#include "asking.hpp"

namespace starframe::testing {
namespace {

void expectConsistent(const std::string& axioms) {
  EXPECT_EQ(verdictOf(axioms), Verdict::Consistent) << axioms;
}
void expectInconsistent(const std::string& axioms) {
  EXPECT_EQ(verdictOf(axioms), Verdict::Inconsistent) << axioms;
}
// The ontology has a model, but none with the denial.
void expectRefutes(const std::string& axioms, const std::string& denial) {
  expectConsistent(axioms);
  expectInconsistent(axioms + denial);
}

constexpr const char* kTug = "[p(:tows ?x ?y) a(:Barge ?y) -> a(:Tug ?x)] is(not(:Tug) :a) ";

TEST(Rules, FireOnNamedIndividualsOnly) {
  expectConsistent(kTug + std::string("is(some(:tows :Barge) :a)"));
  expectConsistent(kTug + std::string("edge(:tows :a _:b) is(:Barge _:b)"));
  expectRefutes(kTug + std::string("edge(:tows :a _:b) is(:Barge _:b)"), "SameIndividual(_:b :b)");
  expectRefutes(kTug + std::string("is(some(:tows :Barge) :a) edge(:tows :a :b)"), "fun(:tows)");
  expectRefutes("[a(owl:Thing ?x) -> ]", "Declaration(NamedIndividual(:a))");
  expectRefutes("[ -> a(:A ?x)] sub(:A :B)", "is(not(:B) :a)");
}

TEST(Rules, WorkByCases) {
  const std::string both = kTug + std::string("edge(:tows :a :b) edge(:tows :a :c) ");
  expectRefutes(both, "is(or(:Barge all(inv(:tows) some(:tows and(one(:c) :Barge)))) :b)");
  expectRefutes(both, "is(:Barge :d) is(one(:b :c) :d)");
  expectRefutes("[p(:r ?x ?y) differ(?x ?y) -> ] edge(:r :a :b) is(:A :a)", "is(not(:A) :b)");
  expectRefutes("[p(:r ?x ?y) -> same(?x ?y)] edge(:r :a :b) is(:A :a)", "is(not(:A) :b)");
  expectRefutes("[same(?x :b) -> a(:A ?x)] is(not(:A) :a)", "fun(:r) edge(:r :c :a) edge(:r :c :b)");
}

TEST(Rules, SeeClosures) {
  expectRefutes("[p(plus(:on) ?x ?y) a(:A ?y) -> a(:A ?x)] is(some(:on ObjectHasValue(:on :c)) :a) is(:A :c)",
                "is(not(:A) :a)");
  expectRefutes(
      "[p(:heir ?x ?y) -> p(plus(:parent) ?x ?y)] edge(:heir :a :b) is(all(:parent not(one(:b))) :a)",
      "is(all(:parent all(:parent owl:Nothing)) :a)");
}

TEST(Rules, RecurseInFewRounds) {
  std::string axioms =
      "[a(:A ?x) p(:next ?x ?y) -> a(:B ?y)] sub(:B :A) sub(:C :A) is(or(:A :C) :n0) is(not(:A) :n200)";
  for (int i = 0; i < 200; ++i)
    axioms += "edge(:next :n" + std::to_string(i) + " :n" + std::to_string(i + 1) + ")\n";
  Asking asking(withRules(axioms));
  EXPECT_EQ(asking.verdict(), Verdict::Inconsistent);
  EXPECT_LE(asking.statistics.counters().at("rules.rounds"), 3U);
}

TEST(Rules, TakeValuesThatAreNamedOrComputed) {
  const std::string adult = "[d(:age ?x ?v) swrlb:greaterThan(?v #17) -> a(:Adult ?x)] is(not(:Adult) :a) ";
  expectInconsistent(adult + "is(DataSomeValuesFrom(:age DataOneOf(#20 #30)) :a)");
  expectRefutes(adult + "[d(:half ?x ?h) swrlb:add(?v ?h ?h) -> d(:age ?x ?v)]",
                "is(DataSomeValuesFrom(:half DataOneOf(#9 #10)) :a)");
  expectRefutes("[d(:u ?x ?v) d(:w ?y ?z) swrlb:equal(?v ?z) -> ] value(:u :a #2) value(:w :b #3)",
                "value(:w :b \"2\"^^xsd:double)");
  expectRefutes("[d(:u ?x ?v) -> swrlb:lessThan(?v #3)] value(:u :a #2)", "value(:u :b #3)");
}

TEST(Rules, ThatComputeWithoutEndGiveNoVerdict) {
  const std::string doubling = "[d(:n ?x ?v) swrlb:multiply(?w ?v ?v) -> d(:n ?x ?w)] ";
  EXPECT_EQ(verdictOf(doubling + "value(:n :a #2)"), Verdict::Unknown);
  expectInconsistent(doubling + "value(:n :a #2) FunctionalDataProperty(:n)");
  const std::string counting =
      "[d(:n ?x ?v) swrlb:lessThan(?v #1500) swrlb:add(?w ?v #1) -> d(:n ?x ?w)] value(:n :a #0)";
  expectRefutes(counting, "NegativeDataPropertyAssertion(:n :a #1500)");
}

TEST(Rules, DoNotGuessUndefinedDatatypes) {
  const std::string rule = "[d(:u ?x ?v) DataRangeAtom(:own ?v) -> ] ";
  expectInconsistent(rule + "value(:u :a \"x\"^^:own)");
  EXPECT_EQ(verdictOf(rule + "value(:u :a #1)"), Verdict::Unknown);
}

TEST(Rules, AreRefusedWithTheCause) {
  for (const auto& [rule, cause] : std::vector<std::pair<std::string, std::string>>{
           {"[d(:u ?x ?v) swrlb:tokenize(?w ?v \" \") -> ]", "swrlb:tokenize is not supported"},
           {"[d(:u ?x ?v) swrlb:lessThan(?v) -> ]", "does not take 1 arguments"},
           {"[d(:u ?x ?v) swrlb:add(?v ?w #1) -> ]", "?w gets no value"},
           {"[a(:A ?x) -> d(:u ?x ?v)]", "?v gets no value"},
           {"[d(:u ?x ?x) -> ]", "both an individual and a data value"}}) {
    try {
      admit(withRules(rule), Budget());
      ADD_FAILURE() << rule;
    } catch (const OutsideLogic& error) {
      EXPECT_NE(error.violations().at(0).cause.find(cause), std::string::npos) << error.what();
    }
  }
}

TEST(RuleChecker, RejectsAModelThatBreaksAnInstance) {
  const auto rejects = [](const std::string& axioms) {
    const Ontology whole = withRules(axioms);
    Ontology rest = whole;
    rest.axioms.pop_back();
    Asking asking(rest);
    return checkFrame(whole, decide(rest, asking.kb, asking.job, true).model.value(), asking.budget)
        .has_value();
  };
  const std::string rule = "[p(:r ?x ?y) p(:r ?y ?x) -> a(:A ?x)]";
  EXPECT_TRUE(rejects("is(not(:A) :a) edge(:r :a :b) edge(:r :b :a)" + rule));
  EXPECT_FALSE(rejects("is(not(:A) :a) edge(:r :a :b) edge(:r :b :c)" + rule));
  // No literal names 3.
  const std::string three =
      "is(DataSomeValuesFrom(:w DatatypeRestriction(xsd:int xsd:minExclusive #2 xsd:maxExclusive #4)) :a)";
  EXPECT_TRUE(rejects(three + "[d(:w ?x ?v) -> ]"));
  EXPECT_FALSE(rejects(three + "[d(:w ?x ?v) swrlb:lessThan(?v #2) -> ]"));
}

}  // namespace
}  // namespace starframe::testing
