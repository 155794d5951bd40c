#include "library_helpers.hpp"

namespace starframe::api {
namespace {

using Classes = std::set<std::string>;

// Classifies, and checks that saturation needed no help.
std::map<std::string, Classes> saturated(const std::string& axioms) {
  Reasoner reasoner = reasonerOf(axioms);
  const Hierarchy hierarchy = reasoner.classify();
  EXPECT_EQ(hierarchy.answer, Answer::Yes);
  EXPECT_FALSE(reasoner.statistics().contains("survey.tests"));
  return superclassesOf(hierarchy);
}

TEST(Classify, LocationsCarryOverToTheWhole) {
  const std::string anatomy = R"(
    SubObjectPropertyOf(:isSolidDivisionOf :isDivisionOf) SubObjectPropertyOf(:isLayerOf :isDivisionOf)
    SubClassOf(:NeckOfFemur ObjectSomeValuesFrom(:isSolidDivisionOf :Femur))
    SubClassOf(:GastricMucosa ObjectSomeValuesFrom(:isLayerOf :Stomach))
    EquivalentClasses(:NeckFracture ObjectIntersectionOf(:Fracture ObjectSomeValuesFrom(:hasLocation :NeckOfFemur)))
    EquivalentClasses(:FemurFracture ObjectIntersectionOf(:Fracture ObjectSomeValuesFrom(:hasLocation :Femur)))
    EquivalentClasses(:MucosalUlcer ObjectIntersectionOf(:Ulcer ObjectSomeValuesFrom(:hasLocation :GastricMucosa)))
    EquivalentClasses(:StomachUlcer ObjectIntersectionOf(:Ulcer ObjectSomeValuesFrom(:hasLocation :Stomach))))";
  auto plain = saturated(anatomy);
  EXPECT_FALSE(plain[":NeckFracture"].contains(":FemurFracture"));
  EXPECT_FALSE(plain[":MucosalUlcer"].contains(":StomachUlcer"));
  auto chained = saturated(
      anatomy + "SubObjectPropertyOf(ObjectPropertyChain(:hasLocation :isDivisionOf) :hasLocation)");
  EXPECT_EQ(chained[":NeckFracture"], (Classes{":NeckFracture", ":FemurFracture", ":Fracture", "owl:Thing"}));
  EXPECT_EQ(chained[":MucosalUlcer"], (Classes{":MucosalUlcer", ":StomachUlcer", ":Ulcer", "owl:Thing"}));
}

TEST(Classify, SaturationMergesFunctionalSuccessorsAndParents) {
  auto above = saturated(R"(
    FunctionalObjectProperty(:f) SubObjectPropertyOf(:g :f)
    SubClassOf(:A ObjectIntersectionOf(ObjectSomeValuesFrom(:f :B) ObjectSomeValuesFrom(:g :C)))
    SubClassOf(ObjectSomeValuesFrom(:g :B) :Merged)
    SubClassOf(:Parent ObjectSomeValuesFrom(ObjectInverseOf(:f) :A)))");
  EXPECT_EQ(above[":A"], (Classes{":A", ":Merged", "owl:Thing"}));
  EXPECT_EQ(above[":Parent"], (Classes{":Parent", ":B", ":C", "owl:Thing"}));
}

TEST(Classify, SaturationSettlesPartsUnderClosure) {
  auto above = saturated(R"(
    AnnotationAssertion(<urn:starframe:transitiveClosureOf> :in :directlyIn)
    SubClassOf(:Spoke ObjectSomeValuesFrom(:in :Wheel)) SubClassOf(:Wheel ObjectSomeValuesFrom(:in :Bicycle))
    EquivalentClasses(:BicyclePart ObjectSomeValuesFrom(:in :Bicycle)) ObjectPropertyDomain(:directlyIn :Part))");
  EXPECT_EQ(above[":Spoke"], (Classes{":Spoke", ":BicyclePart", ":Part", "owl:Thing"}));
}

TEST(Classify, FindsWhatOnlyInductionOrCasesShow) {
  auto above = superclassesOf(reasonerOf(R"(
    SubClassOf(:Sealed ObjectAllValuesFrom(:p :Sealed)) SubClassOf(:Open ObjectComplementOf(:Sealed))
    SubClassOf(:Escapes ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) ObjectComplementOf(:Sealed)))
    SubClassOf(owl:Thing ObjectUnionOf(:Sealed :Open)) SubClassOf(:Both ObjectIntersectionOf(:Escapes :Sealed))
    SubClassOf(:Sealed :Any) SubClassOf(:Open :Any))")
                                  .classify());
  EXPECT_EQ(above[":Escapes"], (Classes{":Escapes", ":Open", ":Any", "owl:Thing"}));
  EXPECT_EQ(above[":Both"], Classes{"owl:Nothing"});
  EXPECT_EQ(above["owl:Thing"], (Classes{":Any", "owl:Thing"}));
}

TEST(Classify, AGuessOfAReplacedSuccessorMeetsNoChoice) {
  for (const std::string guessed : {":X", ":Y"}) {
    std::string axioms = R"(
      SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectUnionOf(:X :Y))
      SubClassOf(:A ObjectUnionOf(ObjectAllValuesFrom(:r :Other) ObjectAllValuesFrom(:r :Another)))
      SubClassOf(ObjectSomeValuesFrom(:r ObjectUnionOf(:X :Y)) ObjectUnionOf(ObjectSomeValuesFrom(:r )";
    axioms += guessed + ") :Z)) DisjointClasses(ObjectUnionOf(:Other :Another) ";
    axioms += guessed + ")";
    auto above = superclassesOf(reasonerOf(axioms).classify());
    EXPECT_EQ(above[":A"], (Classes{":A", ":Z", "owl:Thing"}));
  }
}

TEST(Classify, SaturationLetsRicherSuccessorsMeetACount) {
  auto above = saturated(R"(
    SubClassOf(:Tube ObjectExactCardinality(2 :connects :Space)) SubClassOf(:Tube ObjectSomeValuesFrom(:connects :Mouth))
    SubClassOf(:Mouth :Space))");
  EXPECT_EQ(above[":Tube"], (Classes{":Tube", "owl:Thing"}));
}

TEST(Classify, SaturationFollowsNominals) {
  auto above = saturated(R"(
    SubClassOf(:Roman ObjectHasValue(:livesIn :rome)) ObjectPropertyAssertion(:in :rome :italy)
    EquivalentClasses(:Italian ObjectSomeValuesFrom(:livesIn ObjectHasValue(:in :italy))))");
  EXPECT_EQ(above[":Roman"], (Classes{":Roman", ":Italian", "owl:Thing"}));
}

TEST(Classify, APathIsFollowedBackFromItsGoalWithoutTheFrameEngine) {
  Reasoner reasoner = reasonerOf(R"(
    FunctionalObjectProperty(:father) ObjectPropertyAssertion(:father :a :f) ObjectPropertyAssertion(:father :b :f)
    EquivalentClasses(:OfA ObjectHasValue(ObjectTransitiveClosure(ObjectInverseOf(:father)) :a))
    EquivalentClasses(:OfB ObjectHasValue(ObjectTransitiveClosure(ObjectInverseOf(:father)) :b)))");
  EXPECT_EQ(superclassesOf(reasoner.classify())[":OfA"], (Classes{":OfA", ":OfB", "owl:Thing"}));
  EXPECT_LE(reasoner.statistics()["frame.cores"], 1U);  // for consistency
}

TEST(Classify, ADefinitionThatDeniesItselfThroughATestHasNoModel) {
  EXPECT_EQ(reasonerOf(R"(EquivalentClasses(:A ObjectSomeValuesFrom(ObjectTransitiveClosure(
    ObjectPropertyChain(ObjectPropertyTest(ObjectComplementOf(:A)) :r)) owl:Thing))
    ObjectPropertyAssertion(:r :a :b))")
                .classify()
                .answer,
            Answer::No);
}

TEST(Classify, ALongChainNeedsNoListOfAllSuperclasses) {
  constexpr int kLength = 3000;
  std::string axioms =
      "SubClassOf(:C0 ObjectSomeValuesFrom(:r :C1)) SubClassOf(ObjectSomeValuesFrom(:r :C3000) :D)";
  for (int i = 0; i < kLength; ++i)
    axioms += "SubClassOf(:C" + std::to_string(i) + " :C" + std::to_string(i + 1) + ")";
  Reasoner reasoner = reasonerOf(axioms);
  const Hierarchy hierarchy = reasoner.classify();
  ASSERT_EQ(hierarchy.nodes.size(), kLength + 4U);
  std::string parents;
  for (const std::size_t parent : hierarchy.nodes[2].parents)
    parents += namesOf(hierarchy.nodes[parent].classes);
  EXPECT_EQ(parents, ":C1:D");
  EXPECT_LT(reasoner.statistics()["saturation.contexts"], 10U);
  reasoner.add(
      Document::axioms("ClassAssertion(:C7 :a) ClassAssertion(:C9 :a) EquivalentClasses(:C7 :Same)"));
  EXPECT_EQ(namesOf(reasoner.realize().individuals.at(0).classes), ":C7 :Same");
}

TEST(Classify, AnInterruptedRunListsWhatIsOpenAndNoHierarchy) {
  const Budget budget;
  Reasoner reasoner = reasonerOf("SubClassOf(:A ObjectUnionOf(:X :Y)) SubClassOf(:B ObjectUnionOf(:X :Y))",
                                 {.threads = 1, .progress = [&](auto...) { budget.cancel(); }});
  const Hierarchy hierarchy = reasoner.classify(budget);
  EXPECT_EQ(hierarchy.answer, Answer::Unknown);
  EXPECT_TRUE(hierarchy.nodes.empty());
  ASSERT_EQ(hierarchy.open.size(), 1U);
  EXPECT_EQ(hierarchy.open[0].subject.name, ":B");
}

TEST(Classify, NeedsAConsistentOntology) {
  Reasoner reasoner = reasonerOf("SubClassOf(:A :B) SameIndividual(:a :b) DifferentIndividuals(:a :b)");
  EXPECT_EQ(reasoner.classify().answer, Answer::No);
  EXPECT_EQ(reasoner.realize().answer, Answer::No);
  EXPECT_EQ(reasoner.instancesOf("A").answer, Answer::No);
  EXPECT_EQ(reasoner.checkCoherence().consistent, Answer::No);
  EXPECT_EQ(reasoner.audit().answer, Answer::No);
}

TEST(Coherence, ListsRootCausesFirst) {
  const Coherence coherence = reasonerOf(R"(
    SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:B :Root) EquivalentClasses(:Root :Twin)
    SubClassOf(:Root ObjectIntersectionOf(:X ObjectComplementOf(:X))) SubClassOf(:Fine ObjectUnionOf(:X :Root)))")
                                  .checkCoherence();
  EXPECT_EQ(coherence.answer, Answer::No);
  EXPECT_EQ(coherence.consistent, Answer::Yes);
  std::string listed;
  for (const auto& [entity, causes] : coherence.unsatisfiable)
    listed += entity.name + "(" + namesOf(causes) + ")";
  EXPECT_EQ(listed, ":Root():Twin():A(:Root :Twin):B(:Root :Twin)");
}

TEST(Realize, GivesTheMostSpecificClassesAndAllInstances) {
  Reasoner reasoner = reasonerOf(R"(
    SubClassOf(:X :Either) SubClassOf(:Y :Either) SubClassOf(:Either :Top) EquivalentClasses(:X :Same)
    ClassAssertion(ObjectUnionOf(:X :Y) :a) ClassAssertion(:X :b) Declaration(NamedIndividual(:c)) ClassAssertion(:X _:d))");
  std::string listed;
  for (const auto& [individual, classes] : reasoner.realize().individuals)
    listed += individual.name + "(" + namesOf(classes) + ")";
  EXPECT_EQ(listed, ":a(:Either):b(:Same :X):c(owl:Thing)");
  EXPECT_EQ(namesOf(reasoner.instancesOf("Top").individuals), ":a :b");
  EXPECT_EQ(namesOf(reasoner.instancesOf("owl:Thing").individuals), ":a :b :c");
  EXPECT_EQ(namesOf(reasoner.instancesOf("owl:Nothing").individuals), "");
}

}  // namespace
}  // namespace starframe::api
