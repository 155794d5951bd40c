// Well-founded properties, in each method that decides them and in the checker.
#include <gtest/gtest.h>

#include "axioms.hpp"
#include "model/checker.hpp"
#include "solve/methods.hpp"
#include "syntax/normalise.hpp"
#include "tableau/tableau.hpp"

namespace starframe::testing {
namespace {

std::string wellFounded(const std::string& path) { return " WellFoundedObjectProperty(" + path + ") "; }

void expectOfEveryEngine(const std::string& axioms, Verdict expected) {
  const Ontology ontology = ontologyOf(axioms);
  const Budget budget({.seconds = 600});
  Statistics statistics;
  const KnowledgeBase kb = normalise(ontology, budget);
  for (const EngineChoice engine : {EngineChoice::Auto, EngineChoice::Frame}) {
    const Decision decision = decide(ontology, kb, {budget, statistics, engine}, true);
    EXPECT_EQ(decision.verdict, expected) << axioms << '\n' << decision.reason.text;
    EXPECT_FALSE(decision.model && checkFrame(ontology, *decision.model, budget)) << axioms;
  }
  if (expected != Verdict::Inconsistent) return;
  // The tableau knows only that there is no cycle, so a model of its own has an endless path.
  const EngineResult relaxed = decideByTableau(kb, {budget, statistics, 1, true});
  EXPECT_TRUE(!relaxed.model || checkFrame(ontology, *relaxed.model, budget)) << axioms;
}

// `axioms` have a model, and `last` takes it away.
void expectTipped(const std::string& axioms, const std::string& last) {
  expectOfEveryEngine(axioms, Verdict::Consistent);
  expectOfEveryEngine(axioms + last, Verdict::Inconsistent);
}

TEST(WellFounded, ForbidsAnEndlessChainInOneDirection) {
  expectTipped("sub(:A some(:r :A)) is(:A :a) irreflexive(plus(:r))" + wellFounded("inv(:r)"),
               wellFounded(":r"));
  expectTipped(
      "sub(:A some(:r :A)) is(:A :a) AnnotationAssertion(<urn:starframe:wellFounded> :r "
      "\"false\"^^xsd:boolean)",
      "AnnotationAssertion(<urn:starframe:wellFounded> :r \"true\"^^xsd:boolean)");
}

TEST(WellFounded, NeedsAWayOutInSomeCase) {
  expectTipped(
      "sub(:A or(:End some(:r :A) some(:s :A))) subrole(:s :r) is(and(:A not(:End)) :a)" + wellFounded(":r"),
      "sub(:End some(:s :A))");
}

TEST(WellFounded, EndsEveryBranch) {
  expectTipped("sub(:A and(some(:r :Leaf) some(:r :B))) sub(:B or(:Leaf :A)) is(:A :a)" + wellFounded(":r"),
               "sub(:B not(:Leaf))");
}

TEST(WellFounded, GivesInduction) {
  expectTipped("sub(all(:needs :Built) :Built) is(not(:Built) :app)", wellFounded(":needs"));
}

TEST(WellFounded, FollowsTurnsBetweenProperties) {
  const std::string line =
      "sub(:A some(:p :B)) sub(:B some(:q :A)) is(:A :a)" + wellFounded(":p") + wellFounded(":q");
  expectTipped(line, wellFounded("either(:p :q)"));
  expectTipped(line + wellFounded("chain(:p :p :q)"), "subrole(chain(:p :q) :s)" + wellFounded(":s"));
  expectTipped(line + wellFounded("chain(test(:C) :p :q)"), "sub(:A :C)");
}

TEST(WellFounded, FollowsRoundTripsOnTheWayDown) {
  expectTipped("sub(:A some(:r :A)) is(:A :a)" + wellFounded("chain(:s inv(:s) :r)"),
               "sub(:A some(:s owl:Thing))");
  expectTipped("is(some(:q owl:Thing) :a) subrole(:q :r)" + wellFounded(":r"), "subrole(inv(:q) :r)");
}

TEST(WellFounded, ForbidsCyclesThroughIndividuals) {
  expectTipped("edge(:r :a :b) edge(:r :b :c)" + wellFounded(":r"), "SameIndividual(:a :c)");
  expectTipped("sub(:Spoke ObjectHasValue(:r :hub))" + wellFounded(":r"), "is(some(:r :Spoke) :hub)");
}

TEST(WellFounded, TakesItsTurnWithEventualitiesAndCounting) {
  const std::string ladder = "sub(:A some(plus(:s) :A)) is(:A :a) fun(:r) inj(:r)" + wellFounded(":r");
  expectTipped(ladder + "sub(:A some(:r :B))", "subrole(:s :r)");
}

// A branch may follow p for ever, but may not take q again and again.
TEST(WellFounded, AllowsIdleMovesButNoEndlessLaps) {
  const std::string chain = "trans(:p) subrole(chain(:p :q) :s) is(:A :a)" + wellFounded(":s");
  expectTipped(chain + "sub(:A and(some(:p :A) some(:q :B)))", "sub(:B :A)");
  expectTipped(chain + "sub(:A some(:p some(:p some(:p some(:p some(:p some(:q :B))))))) sub(:B or(:A :End))",
               "sub(:End :A)");
}

TEST(WellFounded, IsGuaranteedWithoutIdleMoves) {
  const auto isGuaranteed = [](const std::string& axioms) {
    const Ontology ontology = ontologyOf(axioms);
    const KnowledgeBase kb = normalise(ontology, Budget());
    return whyNotGuaranteed(ontology, kb, featuresOf(kb), false).empty();
  };
  EXPECT_TRUE(
      isGuaranteed("trans(:p) trans(:q) subrole(:q :p) fun(:r) inj(:r)" + wellFounded("either(:p :r)")));
  EXPECT_FALSE(isGuaranteed(wellFounded("chain(star(:p) :q)")));
}

}  // namespace
}  // namespace starframe::testing
