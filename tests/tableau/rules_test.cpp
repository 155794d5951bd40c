// One case for each rule that random ontologies seldom reach.
#include "tableau/deciding.hpp"

namespace starframe::testing {
namespace {

// `pattern` for each number below `count`, with # as the number and @ as the next.
std::string repeated(int count, std::string_view pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    for (const char letter : pattern)
      text += letter == '#'   ? std::to_string(i)
              : letter == '@' ? std::to_string(i + 1)
                              : std::string(1, letter);
  }
  return text;
}

TEST(Tableau, FindsAModelThatCannotBeFinite) {
  EXPECT_TRUE(isConsistent(
      "SubClassOf(owl:Thing ObjectSomeValuesFrom(:r owl:Thing)) InverseFunctionalObjectProperty(:r)"
      "ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing) :a)"));
}

TEST(Tableau, FollowsALongChainOfSubproperties) {
  const std::string chain =
      repeated(5000, "SubObjectPropertyOf(:p# :p@)") + "ObjectPropertyAssertion(:p7 :a :a)";
  EXPECT_TRUE(isConsistent(chain + "IrreflexiveObjectProperty(:p6)"));
  EXPECT_FALSE(isConsistent(chain + "IrreflexiveObjectProperty(:p5000)"));
  EXPECT_FALSE(isConsistent(chain + "ObjectPropertyRange(:p5000 owl:Nothing)"));
}

TEST(Tableau, KeepsEachPairOfALongListOfPropertiesDisjoint) {
  const std::string disjoint = "DisjointObjectProperties(" + repeated(65, ":p# ") + ")";
  EXPECT_TRUE(isConsistent(disjoint + repeated(65, "ObjectPropertyAssertion(:p# :a :b#)")));
  for (int other = 1; other < 65; ++other) {
    EXPECT_FALSE(isConsistent(disjoint + "ObjectPropertyAssertion(:p0 :a :b) ObjectPropertyAssertion(:p" +
                              std::to_string(other) + " :a :b)"));
  }
}

TEST(Tableau, DoesNotUnravelTheNodesThatANominalCounts) {
  const std::string line =
      "SubClassOf(owl:Thing ObjectSomeValuesFrom(:r owl:Thing)) InverseFunctionalObjectProperty(:r)"
      "SubClassOf(owl:Thing ObjectHasValue(:s :o)) ClassAssertion(ObjectMaxCardinality(4 "
      "ObjectInverseOf(:s)) :o)";
  EXPECT_TRUE(isConsistent(line));
  EXPECT_FALSE(
      isConsistent(line + "ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Nothing) :a)"));
}

TEST(Tableau, CountsMillionsWithAFewNodes) {
  const auto bounded = [](const std::string& most) {
    return "ClassAssertion(ObjectMinCardinality(2000000 :r :A) :a) "
           "ClassAssertion(ObjectMinCardinality(3000000 :r :B) :a)"
           "ClassAssertion(ObjectMaxCardinality(1000000 :r :C) :a) SubClassOf(ObjectIntersectionOf(:A :B) :C)"
           "ClassAssertion(ObjectMaxCardinality(" +
           most + " :r) :a)";
  };
  EXPECT_TRUE(isConsistent(bounded("4000000")));
  Problem problem(bounded("3999999"));
  EXPECT_EQ(problem.decide(false).verdict, Verdict::Inconsistent);
  EXPECT_LT(problem.count("nodes"), 20U);
}

TEST(Tableau, RefutesMillionsOfWitnessesInTwoNominals) {
  EXPECT_FALSE(isConsistent("ClassAssertion(ObjectMinCardinality(1000000 :r ObjectOneOf(:b :c)) :a)"));
}

TEST(Tableau, AppliesKeysToValuesThatAreNotNamed) {
  const std::string keyed =
      "HasKey(:A () (:p)) SubClassOf(:A DataSomeValuesFrom(:p xsd:boolean)) ClassAssertion(:A :a) "
      "ClassAssertion(:A :b) ClassAssertion(:A :c)";
  EXPECT_TRUE(isConsistent(keyed + "DifferentIndividuals(:a :b)"));
  EXPECT_FALSE(isConsistent(keyed + "DifferentIndividuals(:a :b :c)"));
  EXPECT_TRUE(isConsistent("HasKey(:A () (:p)) SubClassOf(:A DataSomeValuesFrom(:p xsd:integer))" +
                           repeated(20, "ClassAssertion(:A :a#)") + "DifferentIndividuals(" +
                           repeated(20, ":a# ") + ")"));
}

TEST(Tableau, AppliesKeysToNamedIndividualsOnly) {
  const auto sharing = [](const std::string& other) {
    return "HasKey(owl:Thing (:r) ()) ObjectPropertyAssertion(:r :a :c) ClassAssertion(:A :a) "
           "ObjectPropertyAssertion(:r " +
           other + " :c) ClassAssertion(ObjectComplementOf(:A) " + other + ")";
  };
  EXPECT_FALSE(isConsistent(sharing(":b")));
  EXPECT_TRUE(isConsistent(sharing("_:b")));
}

TEST(Tableau, ReachesEveryElementByTheTopProperty) {
  const std::string everywhere = "ClassAssertion(ObjectAllValuesFrom(owl:topObjectProperty :A) :a)";
  EXPECT_TRUE(isConsistent(everywhere + "ClassAssertion(ObjectSomeValuesFrom(owl:topObjectProperty :B) :b)"));
  EXPECT_FALSE(
      isConsistent(everywhere + "ClassAssertion(ObjectSomeValuesFrom(:r ObjectComplementOf(:A)) :b)"));
}

TEST(Tableau, SeparatesEachPairOfManyDisjointClasses) {
  const std::string disjoint =
      "DisjointClasses(" + repeated(64, ":A# ") + ")" + repeated(64, "ClassAssertion(:A# :a#)");
  EXPECT_TRUE(isConsistent(disjoint));
  for (int i = 1; i < 64; ++i)
    EXPECT_FALSE(isConsistent(disjoint + "SameIndividual(:a0 :a" + std::to_string(i) + ")"));
}

TEST(Tableau, DoesNotUnfoldACyclicDefinitionLazily) {
  EXPECT_FALSE(
      isConsistent("EquivalentClasses(:A ObjectComplementOf(:B)) EquivalentClasses(:B "
                   "ObjectIntersectionOf(:A :C)) SubClassOf(owl:Thing :C)"));
}

TEST(Tableau, TriesTheGoalOfAnEventualityFirst) {
  EXPECT_TRUE(
      isConsistent("SubClassOf(owl:Thing ObjectSomeValuesFrom(ObjectTransitiveClosure(:r) :A)) "
                   "FunctionalObjectProperty(:r)"));
}

TEST(Tableau, DecidesOnlyTheRelaxationOfAnEventuality) {
  Problem problem(
      "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:r) :A) :a)"
      "ClassAssertion(:B :a) SubClassOf(:B ObjectAllValuesFrom(:r :B)) DisjointClasses(:A :B)");
  const EngineResult result = problem.decide(true);
  ASSERT_EQ(result.verdict, Verdict::Consistent);
  EXPECT_NE(problem.objection(*result.model), "");
}

TEST(Tableau, LearnsOnceWhatFailsAtEveryIndividual) {
  Problem problem(
      "SubClassOf(:A ObjectUnionOf(ObjectAllValuesFrom(:r :B) ObjectSomeValuesFrom(:s :B)))"
      "SubClassOf(:A ObjectSomeValuesFrom(:r :C)) DisjointClasses(:B :C)" +
      repeated(2000, "ClassAssertion(:A :a#) ObjectPropertyAssertion(:t :a# :a@)"));
  EXPECT_EQ(problem.decide(false).verdict, Verdict::Consistent);
  EXPECT_LT(problem.count("backjumps"), 50U);
  EXPECT_LT(problem.count("nodes"), 10'000U);
}

TEST(Tableau, StopsWithItsBudget) {
  Problem problem("ClassAssertion(:A :a)");
  problem.budget.cancel();
  EXPECT_THROW(problem.decide(false), Interrupted);
}

}  // namespace
}  // namespace starframe::testing
