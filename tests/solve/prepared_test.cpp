#include "library_helpers.hpp"

namespace starframe::api {
namespace {

Answer follows(Reasoner& reasoner, const std::string& axiom) {
  return reasoner.entails(Document::axioms(axiom)).answer;
}

TEST(Prepared, AnswersOnNamedClassesFromTheClassification) {
  Reasoner reasoner = reasonerOf(R"(
    SubClassOf(:A ObjectUnionOf(:X :Y)) SubClassOf(:X :B) SubClassOf(:Y :B) SubClassOf(:E owl:Nothing)
    ClassAssertion(:A :a))");
  ASSERT_EQ(reasoner.realize().answer, Answer::Yes);
  const auto before = reasoner.statistics().at("tableau tests");
  EXPECT_EQ(reasoner.satisfiable("A").answer, Answer::Yes);
  EXPECT_EQ(reasoner.satisfiable("E").answer, Answer::No);
  EXPECT_EQ(follows(reasoner, "SubClassOf(:A :B)"), Answer::Yes);
  EXPECT_EQ(follows(reasoner, "SubClassOf(:A :X)"), Answer::No);
  EXPECT_EQ(follows(reasoner, "ClassAssertion(:B :a)"), Answer::Yes);
  EXPECT_EQ(follows(reasoner, "ClassAssertion(:Y :a)"), Answer::No);
  EXPECT_EQ(reasoner.statistics().at("tableau tests"), before);
}

TEST(Prepared, CountingAboveAStrictOrderIsRefutedOrElseRefused) {
  const std::string order = R"(
    TransitiveObjectProperty(:before) IrreflexiveObjectProperty(:before) SubObjectPropertyOf(:before :near)
    FunctionalObjectProperty(:near) ObjectPropertyAssertion(:before :a :b))";
  EXPECT_EQ(reasonerOf(order + "ObjectPropertyAssertion(:near :a :a)").check().answer, Answer::No);
  EXPECT_CONTAINS(refusalOf([&] { reasonerOf(order).check(); }), "needs a simple property");
}

TEST(Prepared, AnAddedAssertionKeepsTheForestOfTheOthers) {
  std::string people = "DisjointClasses(:Person :Course) ObjectPropertyRange(:takes :Course)";
  for (int i = 0; i < 500; ++i) people += "ClassAssertion(:Person :p" + std::to_string(i) + ")";
  Reasoner reasoner = reasonerOf(people, {.engine = Engine::Tableau});
  ASSERT_EQ(reasoner.check().answer, Answer::Yes);
  const std::uint64_t nodes = reasoner.statistics().at("nodes");

  reasoner.add(Document::axioms("ObjectPropertyAssertion(:takes :p0 :logic)"));
  EXPECT_EQ(reasoner.check().answer, Answer::Yes);
  EXPECT_EQ(follows(reasoner, "ClassAssertion(ObjectSomeValuesFrom(:takes :Course) :p0)"), Answer::Yes);
  const Document mistake = Document::axioms("ObjectPropertyAssertion(:takes :p0 :p1)");
  reasoner.add(mistake);
  EXPECT_EQ(reasoner.check().answer, Answer::No);
  EXPECT_EQ(reasoner.remove(mistake), 1U);
  EXPECT_EQ(reasoner.remove(mistake), 0U);
  EXPECT_EQ(reasoner.check().answer, Answer::Yes);
  EXPECT_LT(reasoner.statistics().at("nodes"), nodes + 10);
  EXPECT_EQ(namesOf(reasoner.instancesOf("Course").individuals), ":logic");
}

TEST(Prepared, AChangeThatCannotBeReadChangesNothing) {
  Reasoner reasoner = reasonerOf("ClassAssertion(:A :a)");
  EXPECT_THROW(reasoner.add(Document::axioms("SubClassOf(:A owl:Nothing) SubClassOf(")), InputError);
  EXPECT_EQ(reasoner.check().answer, Answer::Yes);
}

TEST(Prepared, AnAddedAssertionOutsideTheLogicIsRefusedUntilItIsRemoved) {
  Reasoner reasoner = reasonerOf("TransitiveObjectProperty(:t) ClassAssertion(:A :a)");
  ASSERT_EQ(reasoner.check().answer, Answer::Yes);
  const Document counted = Document::axioms("ClassAssertion(ObjectMinCardinality(2 :t) :a)");
  reasoner.add(counted);
  EXPECT_THROW(reasoner.check(), InputError);
  reasoner.remove(counted);
  EXPECT_EQ(reasoner.check().answer, Answer::Yes);
}

TEST(Prepared, RemovingASubpropertyOfAClosedPropertyCanLoseTheModel) {
  Reasoner reasoner = reasonerOf(R"(
    AnnotationAssertion(<urn:starframe:closed> :p "true"^^xsd:boolean) SubObjectPropertyOf(:q :p)
    SubObjectPropertyOf(:r :p) ObjectPropertyDomain(:r owl:Nothing) ObjectPropertyAssertion(:p :a :b))");
  ASSERT_EQ(reasoner.check().answer, Answer::Yes);
  reasoner.remove(Document::axioms("SubObjectPropertyOf(:q :p)"));
  EXPECT_EQ(reasoner.check().answer, Answer::No);
}

TEST(Prepared, StaysUsableAfterAnInterruptedTest) {
  Reasoner reasoner = reasonerOf("SubClassOf(:A ObjectSomeValuesFrom(:p :B)) SubClassOf(:B :C)");
  ASSERT_EQ(reasoner.check().answer, Answer::Yes);
  const Document question = Document::axioms("SubClassOf(:A ObjectSomeValuesFrom(:p :C))");
  const Budget spent;
  spent.cancel();
  EXPECT_EQ(reasoner.entails(question, spent).answer, Answer::Unknown);
  EXPECT_EQ(reasoner.entails(question).answer, Answer::Yes);
}

}  // namespace
}  // namespace starframe::api
