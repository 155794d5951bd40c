#include <gtest/gtest.h>

#include "axioms.hpp"
#include "random/interpretation.hpp"
#include "random/trial.hpp"
#include "syntax/print.hpp"

namespace starframe::random {
namespace {

TEST(BruteForce, FindsAModelOfJustTheSizeThatOneHas) {
  const Ontology ontology = testing::ontologyOf("is(and(:A some(plus(:r) not(:A))) :a)");
  Dice dice(std::hash<std::string>{}("seed"));
  EXPECT_FALSE(Interpretation(ontology).findModel(1, 4096, dice));
  EXPECT_TRUE(Interpretation(ontology).findModel(2, 4096, dice));
}

TEST(Shrinking, LeavesOnlyWhatTheFailureNeeds) {
  const Ontology small = shrink(
      testing::ontologyOf("sub(:A :B) is(and(:B some(:r and(:A owl:Nothing))) :a) fun(:r)"),
      [](const Ontology& ontology) { return runTrial(ontology, 1, 60).verdict == Verdict::Inconsistent; });
  ASSERT_EQ(small.axioms.size(), 1U);
  EXPECT_EQ(printTerm(*small.terms, small.axioms[0].term, small.prefixes), "ClassAssertion(owl:Nothing :a)");
}

}  // namespace
}  // namespace starframe::random
