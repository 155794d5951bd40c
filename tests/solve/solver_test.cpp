#include "library_helpers.hpp"

namespace starframe::api {
namespace {

// The tableau would merge thousands of successors, and the frame engine counts them.
std::string crowded(const std::string& property) {
  std::string text = "ObjectIntersectionOf(ObjectMaxCardinality(2400 " + property + ")";
  for (int i = 0; i < 16; ++i)
    text += " ObjectMinCardinality(300 " + property + " :K" + std::to_string(i) + ")";
  return text + ")";
}
constexpr const char* kKinds =
    "DisjointClasses(:K0 :K1 :K2 :K3 :K4 :K5 :K6 :K7) DisjointClasses(:K8 :K9 :K10 :K11 :K12 :K13 :K14 :K15)";
constexpr const char* kLoop = R"(
  TransitiveObjectProperty(:partOf) ObjectPropertyAssertion(:partOf :engine :car) ClassAssertion(:Mounted :car)
  SubClassOf(:Mounted ObjectHasValue(:partOf :engine)))";
constexpr const char* kSoon = "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :A) :a)";

TEST(Solver, ClassificationFallsBackOnTheFrameEngineAndAlwaysWorksAlike) {
  const auto counters = [] {
    Reasoner reasoner = reasonerOf(
        "SubClassOf(:Bakery " + crowded(":sells") + ") ObjectPropertyDomain(:sells :Shop)" + kKinds,
        {.threads = 1});
    EXPECT_TRUE(superclassesOf(reasoner.classify())[":Bakery"].contains(":Shop"));
    return reasoner.statistics();
  };
  const auto first = counters();
  EXPECT_TRUE(first.contains("answers.forests"));
  EXPECT_EQ(counters(), first);
}

TEST(Solver, EachEngineFindsALoopThatIsOnlyDerived) {
  for (const Engine engine : {Engine::Auto, Engine::Frame, Engine::Tableau, Engine::Unrestricted}) {
    const Audit audit = reasonerOf(kLoop, {.engine = engine}).audit();
    ASSERT_EQ(audit.loops.size(), 1U);
    EXPECT_EQ(namesOf(audit.loops[0].members), ":car :engine");
  }
}

TEST(Solver, SaysWhichMethodAnsweredAndWhetherTheModelWasChecked) {
  const auto told = [](const Result& result) { return result.method + (result.checked ? " checked" : ""); };
  EXPECT_EQ(told(reasonerOf(kSoon, {.engine = Engine::Frame}).check()), "forests checked");
  EXPECT_EQ(told(reasonerOf(kSoon, {.method = "strengthened"}).check()), "strengthened");
  EXPECT_EQ(told(reasonerOf(kSoon, {.method = "strengthened"}).findModel()), "strengthened checked");
  EXPECT_EQ(told(reasonerOf(kLoop, {.threads = 1}).satisfiable("Mounted")), "tableau");
}

TEST(Solver, ABoundGivesOnlyTheVerdictThatHoldsForTheOntology) {
  const std::string never = std::string(kSoon) + "SubClassOf(:A owl:Nothing)";
  EXPECT_EQ(reasonerOf(never, {.method = "abridged"}).check().answer, Answer::No);
  EXPECT_EQ(reasonerOf(never, {.method = "strengthened"}).check().stop, Stop::Incomplete);
  EXPECT_EQ(reasonerOf(kSoon, {.method = "abridged"}).check().answer, Answer::Unknown);
  EXPECT_EQ(reasonerOf(kSoon, {.method = "bounds"}).check().answer, Answer::Yes);
  EXPECT_CONTAINS(refusalOf([] { reasonerOf(kLoop, {.method = "abridged"}).check(); }), "does not apply");
  EXPECT_CONTAINS(refusalOf([] { reasonerOf(kLoop, {.method = "guess"}).check(); }), "no method");
}

TEST(Solver, AStopHasItsCause) {
  const Budget cancelled;
  cancelled.cancel();
  EXPECT_EQ(reasonerOf(kLoop).classify(cancelled).stop, Stop::Cancelled);
  const std::string shapes = R"(
    Declaration(Datatype(:shape)) FunctionalDataProperty(:outline)
    DataPropertyAssertion(:outline :field "square"^^:shape) DataPropertyAssertion(:outline :field "box"^^:shape))";
  EXPECT_EQ(reasonerOf(shapes).check().stop, Stop::Incomplete);
  EXPECT_FALSE(ontologyOf(shapes).summary().guaranteed);
}

TEST(Solver, TheTableauTellsItsChoicesAndClashes) {
  Reasoner reasoner = reasonerOf(R"(
    SubClassOf(:A ObjectUnionOf(ObjectSomeValuesFrom(:p :B) ObjectSomeValuesFrom(:p :C)))
    SubClassOf(:A ObjectAllValuesFrom(:p :D)) DisjointClasses(:D :B) DisjointClasses(:D :C))",
                                 {.engine = Engine::Tableau});
  std::string story;
  for (const std::string& line :
       reasoner.traceOf([&] { EXPECT_EQ(reasoner.satisfiable("A").answer, Answer::No); }))
    story += line + '\n';
  for (const char* part : {"Is there a model with this?", "level 1 chooses _:new", " –p→ x",
                           "back to level 0", "rests on no choice"})
    EXPECT_CONTAINS(story, part);
}

}  // namespace
}  // namespace starframe::api
