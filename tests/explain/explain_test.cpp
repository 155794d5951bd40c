#include <thread>

#include "explain/time_share.hpp"
#include "library_helpers.hpp"
#include "support/errors.hpp"

namespace starframe::api {
namespace {

using Lines = std::vector<std::string>;

Lines readable(const Justification& justification) {
  Lines lines;
  for (const Statement& axiom : justification.axioms) lines.push_back(axiom.readable);
  return lines;
}

TEST(Explain, FindsEveryJustificationOnce) {
  const Explanation explanation = reasonerOf(R"(
    SubClassOf(:A :B) SubClassOf(:B :D) SubClassOf(:A :C) SubClassOf(:C :D) SubClassOf(:A :B) SubClassOf(:D :E))")
                                      .explainEntailment(Document::axioms("SubClassOf(:A :D)"), 10);
  std::multiset<Lines> found;
  for (const Justification& justification : explanation.justifications) found.insert(readable(justification));
  EXPECT_EQ(found, (std::multiset<Lines>{{"A SubClassOf B", "B SubClassOf D"},
                                         {"A SubClassOf C", "C SubClassOf D"}}));
}

TEST(Explain, WritesLabelsAndKeepsTheDefinitionsOfDatatypes) {
  const Explanation explanation = reasonerOf(R"(AnnotationAssertion(rdfs:label :A "Kind"@de)
    AnnotationAssertion(rdfs:label :A "small child"@en)
    DatatypeDefinition(:young DatatypeRestriction(xsd:integer xsd:maxExclusive "6"^^xsd:integer))
    SubClassOf(:A ObjectIntersectionOf(DataAllValuesFrom(:age :young) DataHasValue(:age "six"))))")
                                      .explainUnsatisfiable("A");
  ASSERT_EQ(explanation.justifications.size(), 1U);
  EXPECT_EQ(readable(explanation.justifications[0]),
            (Lines{R"('small child' SubClassOf (age only :young) and (age value "six"))",
                   R"(:young EquivalentTo xsd:integer[< "6"^^xsd:integer])"}));
  EXPECT_EQ(explanation.justifications[0].axioms[0].line, 4U);
  EXPECT_EQ(explanation.justifications[0].axioms[1].depth, 1U);
}

TEST(Explain, NamesTheEventualityThatCannotBeMet) {
  const Explanation explanation = reasonerOf(R"(
    ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :Goal) :a)
    ClassAssertion(ObjectSomeValuesFrom(ObjectTransitiveClosure(:p) :Harmless) :a)
    SubClassOf(ObjectSomeValuesFrom(:p :Goal) :Goal) SubClassOf(ObjectSomeValuesFrom(ObjectTransitiveClosure(:q) :Goal) :Goal)
    ClassAssertion(ObjectComplementOf(:Goal) :b) ObjectPropertyAssertion(:q :b :a))")
                                      .explainInconsistency();
  ASSERT_EQ(explanation.justifications.size(), 1U);
  EXPECT_EQ(explanation.justifications[0].eventualities, Lines{"p+ some Goal"});
}

TEST(Explain, ItsDocumentStandsAlone) {
  Ontology ontology = ontologyOf(R"(Declaration(ObjectProperty(:base)) ObjectPropertyAssertion(:p :a :b)
    ObjectPropertyAssertion(:p :b :c) NegativeObjectPropertyAssertion(:p :a :c))");
  EXPECT_EQ(Reasoner(ontology).explainInconsistency().answer, Answer::No);
  ontology.addClosure("p", "base");
  const Justification justification = Reasoner(ontology).explainInconsistency().justifications.at(0);
  EXPECT_EQ(Reasoner(Ontology::parse(justification.document)).check().answer, Answer::No);
}

TEST(Explain, KeepsAllThatLeadsIntoAClosedProperty) {
  Ontology ontology =
      ontologyOf(R"(SubObjectPropertyOf(:q :p) SubObjectPropertyOf(:r :p) SubObjectPropertyOf(:p :above)
    SubClassOf(:A ObjectSomeValuesFrom(:p owl:Thing)) ObjectPropertyDomain(:q :B) ObjectPropertyDomain(:r :B))");
  ontology.addClosed("p");
  const Explanation explanation = Reasoner(ontology).explainEntailment(Document::axioms("A SubClassOf B"), 5);
  ASSERT_EQ(explanation.justifications.size(), 1U);
  EXPECT_EQ(explanation.justifications[0].axioms.size(), 6U);
  EXPECT_EQ(explanation.justifications[0].eventualities, Lines{"p some owl:Thing"});
  EXPECT_EQ(Reasoner(ontology).explainUnsatisfiable("A").answer, Answer::No);
}

TEST(Explain, ShowsAForbiddenLoopInOrder) {
  Ontology ontology = ontologyOf(
      R"(ObjectPropertyAssertion(:p :c :a) ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :c :d)
    ClassAssertion(ObjectSomeValuesFrom(:p ObjectHasValue(:p :c)) :b))");
  ontology.addAcyclic("p");
  EXPECT_EQ(Reasoner(ontology).explainInconsistency().justifications.at(0).loop,
            (Lines{"a p b", "b p _:x1", "_:x1 p c", "c p a"}));
}

TEST(Explain, ARuleNeedsTheIndividualsThatItFiresOn) {
  const Explanation explanation = reasonerOf(
                                      "Declaration(NamedIndividual(:a)) DLSafeRule(Body(ClassAtom(owl:Thing "
                                      "Variable(:x))) Head(ClassAtom(owl:Nothing Variable(:x))))")
                                      .explainInconsistency();
  EXPECT_EQ(readable(explanation.justifications.at(0)),
            (Lines{"Rule: owl:Thing(?x) -> owl:Nothing(?x)", "Individual: a"}));
}

TEST(Audit, ClosesAPropertyWithTheDerivedOnesBelowIt) {
  const Audit audit = reasonerOf(R"(TransitiveObjectProperty(:ancestor) SubObjectPropertyOf(:parent :ancestor)
    SubObjectPropertyOf(ObjectPropertyChain(:parent :parent) :grandparent) SubObjectPropertyOf(:grandparent :ancestor)
    ObjectPropertyAssertion(:ancestor :mike :eva) ClassAssertion(ObjectAllValuesFrom(:parent owl:Nothing) :mike))")
                          .audit();
  Lines changing;
  for (const Audit::Reading& reading : audit.readings) {
    if (!reading.changes.empty()) changing.push_back(namesOf(reading.closed));
  }
  EXPECT_EQ(changing, Lines{":ancestor :grandparent"});
  EXPECT_TRUE(audit.unchecked.empty());
}

TEST(Audit, FindsLoopsThroughSubclassesDefinitionsAndEqualIndividuals) {
  const Audit audit = reasonerOf(R"(TransitiveObjectProperty(:in)
    SubClassOf(:A ObjectSomeValuesFrom(:in :B)) SubClassOf(:B :C) SubClassOf(:C ObjectSomeValuesFrom(:in :A))
    EquivalentClasses(:D ObjectIntersectionOf(:Board ObjectSomeValuesFrom(:in :E))) SubClassOf(:E ObjectSomeValuesFrom(:in :D))
    ObjectPropertyAssertion(:in :a :b) ObjectPropertyAssertion(:in :b :c) SameIndividual(:c :a)
    ObjectPropertyAssertion(:holds :x :y) ObjectPropertyAssertion(:holds :y :x))")
                          .audit();
  std::map<std::string, std::size_t> loops;
  for (const Audit::Loop& loop : audit.loops) loops[namesOf(loop.members)] = loop.edges.size();
  EXPECT_EQ(loops, (std::map<std::string, std::size_t>{{":A :B :C", 4}, {":D :E", 3}, {":a :b :c", 4}}));
}

TEST(TimeShare, ATaskThatNeverEndsLeavesTimeToTheOthers) {
  starframe::Budget budget;
  Statistics statistics;
  bool finished = false;
  TimeShare tasks;
  const auto urgency = [] { return TimeShare::Urgency::Normal; };
  tasks.add({[](const Job& job) {
               for (;; std::this_thread::sleep_for(std::chrono::milliseconds(1))) job.budget.check();
             },
             urgency});
  tasks.add({[&](const Job&) {
               finished = true;
               budget.cancel();
             },
             urgency});
  EXPECT_THROW(tasks.run("testing", {budget, statistics}), starframe::Interrupted);
  EXPECT_TRUE(finished);
}

TEST(Audit, ReportsEachKindOfChangeAndObstacle) {
  const Audit audit = reasonerOf(R"(
    TransitiveObjectProperty(:in) SubObjectPropertyOf(:directlyIn :in) ObjectPropertyDomain(:directlyIn :Part)
    SubClassOf(:Wheel ObjectSomeValuesFrom(:in :Car)) SubClassOf(:FrontWheel :Wheel)
    SubClassOf(:Loose ObjectIntersectionOf(:Wheel ObjectComplementOf(:Part)))
    TransitiveObjectProperty(:kin) SubObjectPropertyOf(:father :kin) SubObjectPropertyOf(:mother :kin)
    TransitiveObjectProperty(:later) SubObjectPropertyOf(:next :later)
    InverseObjectProperties(:later :sooner) InverseObjectProperties(:next :previous))")
                          .audit();
  EXPECT_EQ(audit.answer, Answer::Yes);
  Lines found;
  for (const Audit::Reading& reading : audit.readings) {
    found.push_back(reading.property.name + "=" + reading.base.name +
                    (reading.obstacles.empty() ? "" : " refused"));
    for (const Audit::Change& change : reading.changes)
      found.push_back(namesOf(change.classes) + " by " +
                      std::to_string(change.justification.value().axioms.size()));
  }
  EXPECT_EQ(found, (Lines{":in=:directlyIn", ":Loose by 4", ":Wheel :Part by 3", ":kin=:father refused",
                          ":kin=:mother refused", ":kin=:kin", ":later=:next"}));
}

TEST(Audit, ListsLoopsOfIndividualsAndOfClasses) {
  const Audit audit = reasonerOf(R"(
    TransitiveObjectProperty(:in) SubObjectPropertyOf(:directlyIn :in) InverseObjectProperties(:in :has)
    ObjectPropertyAssertion(:directlyIn :a :b) ObjectPropertyAssertion(:has :a :b) ObjectPropertyAssertion(:in :b :c)
    SubClassOf(:A ObjectSomeValuesFrom(:in :B)) SubClassOf(:B ObjectSomeValuesFrom(:directlyIn :A))
    SubClassOf(:C ObjectSomeValuesFrom(:in :D)) SubClassOf(:C ObjectSomeValuesFrom(:has :D))
    TransitiveObjectProperty(:like) SymmetricObjectProperty(:like) ObjectPropertyAssertion(:like :a :c))")
                          .audit();
  std::multiset<std::string> loops;
  for (const Audit::Loop& loop : audit.loops) loops.insert(namesOf(loop.members));
  EXPECT_EQ(loops, (std::multiset<std::string>{":A :B", ":a :b"}));
}

}  // namespace
}  // namespace starframe::api
