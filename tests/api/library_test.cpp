#include <sstream>
#include <thread>

#include "library_helpers.hpp"

namespace starframe::api {
namespace {

constexpr const char* kOrphan =
    "SubObjectPropertyOf(:parent :ancestor) TransitiveObjectProperty(:ancestor)"
    "ClassAssertion(ObjectSomeValuesFrom(:ancestor :A) :a) ClassAssertion(ObjectAllValuesFrom(:parent "
    "owl:Nothing) :a)";
constexpr const char* kPostponed =
    "ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) ObjectComplementOf(:A)) :a)"
    "ClassAssertion(:A :a) SubClassOf(:A ObjectAllValuesFrom(:p :A))";

TEST(Library, BuildsAnOntologyWhoseCopiesAreIndependent) {
  Ontology ontology;
  ontology.setPrefix("", "urn:t#");
  ontology.add(Document::axioms(kOrphan));
  Ontology closed = ontology;
  closed.addClosure("ancestor", ":parent");
  EXPECT_EQ(Reasoner(closed).check().answer, Answer::No);
  EXPECT_EQ(Reasoner(ontology).check().answer, Answer::Yes);
}

TEST(Library, OnlyTheRelaxationLetsAnEventualityBePutOff) {
  EXPECT_EQ(reasonerOf(kPostponed).check().answer, Answer::No);
  EXPECT_EQ(reasonerOf(kPostponed, {.relaxation = true}).check().answer, Answer::Yes);
  EXPECT_CONTAINS(refusalOf([] { reasonerOf(kPostponed, {.engine = Engine::Tableau}).check(); }),
                  "eventuality");
}

TEST(Library, AStoppedBudgetGivesUnknownAndLeavesTheReasonerUsable) {
  Reasoner reasoner = reasonerOf(kOrphan);
  const Budget budget;
  budget.cancel();
  EXPECT_EQ(reasoner.check(budget).reason, "interrupted");
  EXPECT_EQ(reasoner.classify(budget).answer, Answer::Unknown);
  EXPECT_EQ(reasoner.explainInconsistency(1, budget).answer, Answer::Unknown);
  EXPECT_EQ(reasoner.classify().answer, Answer::Yes);
}

TEST(Library, ATickRunsOnTheCallersThreadAndMayAskAndStop) {
  const Budget budget;
  const std::thread::id caller = std::this_thread::get_id();
  bool ended = false;
  const auto job = [&] {
    EXPECT_NE(std::this_thread::get_id(), caller);
    while (!budget.stopped()) std::this_thread::yield();
    ended = true;
    throw std::runtime_error("from the job");
  };
  const auto tick = [&] {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    EXPECT_EQ(reasonerOf(kOrphan).check().answer, Answer::Yes);
    throw std::range_error("from the tick");
  };
  EXPECT_THROW(supervise(budget, job, tick), std::range_error);
  EXPECT_TRUE(ended);
  EXPECT_NO_THROW(supervise(budget, [] {}, [] {}));
  EXPECT_THROW(supervise(budget, job, [] {}), std::runtime_error);
}

TEST(Library, AModelOutlivesItsReasonerAndIsHeldAgainstAnyOntology) {
  std::ostringstream json;
  const Consistency found = reasonerOf(kOrphan).findModel();
  found.model.value().writeJson(json);
  const Document model = Document::text(json.str());
  EXPECT_EQ(reasonerOf(kOrphan).verify(model).answer, Answer::Yes);
  const Verification rejected = reasonerOf("SubClassOf(:A owl:Nothing)").verify(model);
  EXPECT_EQ(rejected.answer, Answer::No);
  EXPECT_CONTAINS(rejected.fault, "SubClassOf(:A owl:Nothing)");
  EXPECT_THROW(reasonerOf(kOrphan).verify(Document::text("{")), InputError);
}

TEST(Library, ReasonersRunSideBySide) {
  const Ontology ontology = ontologyOf(kOrphan);
  Answer other = Answer::Unknown;
  std::thread thread([&] { other = Reasoner(ontology).satisfiable("A").answer; });
  EXPECT_EQ(Reasoner(ontology).satisfiable("owl:Nothing").answer, Answer::No);
  thread.join();
  EXPECT_EQ(other, Answer::Yes);
}

TEST(Library, DropsWhatIsOutsideTheLogicOnlyOnRequest) {
  Ontology ontology = ontologyOf(
      "TransitiveObjectProperty(:p) FunctionalObjectProperty(:p)\n"
      "DatatypeDefinition(:day xsd:dait)\nDataPropertyRange(:d :day)");
  const std::string refusal = refusalOf([&] { Reasoner(ontology).check(); });
  EXPECT_CONTAINS(refusal, "TransitiveObjectProperty(:p)");
  EXPECT_CONTAINS(refusal, "xsd:dait");
  std::multiset<unsigned> lines;
  for (const Unsupported& dropped : ontology.dropUnsupported()) {
    for (const Statement& axiom : dropped.axioms) lines.insert(axiom.line);
  }
  EXPECT_EQ(lines, (std::multiset<unsigned>{1, 2, 3}));
  EXPECT_EQ(Reasoner(ontology).check().answer, Answer::Yes);
}

TEST(Library, OpensAClosedPropertyWhenAnAxiomIntoItIsDropped) {
  const auto answerOnTheRest = [](const std::string& unsupported) {
    Ontology ontology = ontologyOf(kOrphan + unsupported);
    ontology.addClosed("ancestor");
    EXPECT_FALSE(ontology.dropUnsupported().empty());
    return Reasoner(ontology).check().answer;
  };
  EXPECT_EQ(answerOnTheRest("SubObjectPropertyOf(ObjectPropertyChain(:p :ancestor :q) :ancestor)"),
            Answer::Yes);
  EXPECT_EQ(answerOnTheRest("InverseObjectProperties(:ancestor :heir)"
                            "SubObjectPropertyOf(ObjectPropertyChain(:p :heir :q) :heir)"),
            Answer::Yes);
  EXPECT_EQ(answerOnTheRest("FunctionalObjectProperty(:ancestor)"), Answer::No);
  EXPECT_EQ(answerOnTheRest("SubObjectPropertyOf(ObjectPropertyChain(:p :r :q) :r)"), Answer::No);
}

TEST(Library, SummarisesWhetherAVerdictIsGuaranteed) {
  const std::string path = "SubClassOf(:A ObjectHasValue(ObjectTransitiveClosure(:p) :o))";
  EXPECT_TRUE(ontologyOf(path).summary().guaranteed);
  EXPECT_TRUE(ontologyOf(path + "HasKey(:A (:q) ())").summary().guaranteed);
  const Summary summary = ontologyOf(path + "InverseFunctionalObjectProperty(:p)").summary();
  EXPECT_EQ(summary.expressivity, "ALCOIQ(+)");
  EXPECT_EQ(summary.closures, std::vector<std::string>{":p+"});
  EXPECT_EQ(summary.engine, "frame");
  EXPECT_TRUE(summary.guaranteed);
  const std::string acyclic = "IrreflexiveObjectProperty(ObjectTransitiveClosure(:before))";
  const Summary outside = ontologyOf(path + "InverseFunctionalObjectProperty(:p)" + acyclic).summary();
  EXPECT_FALSE(outside.guaranteed);
  EXPECT_NE(outside.caveat.find("before"), std::string::npos) << outside.caveat;
  EXPECT_TRUE(ontologyOf(acyclic).summary().guaranteed);
  EXPECT_FALSE(ontologyOf(acyclic).finiteSummary().guaranteed);
}

TEST(Names, ResolveByIriPrefixLocalNameOrLabel) {
  Reasoner reasoner = reasonerOf(
      "SubClassOf(:GO_1 owl:Nothing) AnnotationAssertion(rdfs:label :GO_1 \"cell wall\"@en)"
      "Declaration(Class(:Cell)) Declaration(Class(<urn:other#Cell>))");
  for (const char* name :
       {"urn:t#GO_1", "<urn:t#GO_1>", ":GO_1", "GO_1", "GO:1", "cell wall", "'cell wall'", "Nothing"})
    EXPECT_EQ(reasoner.satisfiable(name).answer, Answer::No) << name;
  EXPECT_EQ(reasoner.satisfiable(":Cell").answer, Answer::Yes);
  EXPECT_EQ(refusalOf([&] { reasoner.satisfiable("Cell"); }),
            "more than one class is called 'Cell':\n  <urn:other#Cell>\n  :Cell");
  EXPECT_EQ(refusalOf([&] { reasoner.satisfiable("cell wal"); }),
            "no class is called 'cell wal'; near matches:\n  :GO_1 'cell wall'");
}

}  // namespace
}  // namespace starframe::api
