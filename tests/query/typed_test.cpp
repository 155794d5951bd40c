// Names, expressions and axioms as people type them.
#include "library_helpers.hpp"

namespace starframe::api {
namespace {

const char* const kVocabulary = R"(Declaration(Class(:A)) Declaration(Class(:B)) Declaration(Class(:GO_01))
  Declaration(ObjectProperty(:p)) Declaration(ObjectProperty(:q)) Declaration(DataProperty(:age))
  Declaration(NamedIndividual(:a)) Declaration(NamedIndividual(:b))
  AnnotationAssertion(rdfs:label :GO_01 "cell's wall") AnnotationAssertion(rdfs:label :B "Sorvete"@pt))";

// Whether the typed text is exactly this axiom.
bool readsAs(const std::string& typed, const std::string& functional) {
  return reasonerOf(kVocabulary + functional).remove(Document::axioms(typed)) == 1;
}

TEST(Typed, PathsBindAsDocumented) {
  EXPECT_TRUE(readsAs("A SubClassOf inverse p+ o B? | q* some not B and GO:01 or 'cell\\'s wall'",
                      R"(SubClassOf(:A ObjectUnionOf(
    ObjectIntersectionOf(ObjectSomeValuesFrom(ObjectPropertyUnionOf(
        ObjectPropertyChain(ObjectInverseOf(ObjectTransitiveClosure(:p)) ObjectPropertyTest(:B))
        ObjectReflexiveTransitiveClosure(:q)) ObjectComplementOf(:B)) :GO_01) :GO_01)))"));
  EXPECT_TRUE(readsAs("((A or B)? o p)+ only {a} SubClassOf: Nothing",
                      R"(SubClassOf(ObjectAllValuesFrom(ObjectTransitiveClosure(
    ObjectPropertyChain(ObjectPropertyTest(ObjectUnionOf(:A :B)) :p)) ObjectOneOf(:a)) owl:Nothing))"));
  EXPECT_FALSE(readsAs("A SubClassOf p some B", "SubClassOf(:A ObjectSomeValuesFrom(:q :B))"));
}

TEST(Typed, ReadsDataAndEveryFormOfAxiom) {
  EXPECT_TRUE(readsAs("a Type age some integer[>= -5, < 1.5] and p min 2",
                      R"(ClassAssertion(ObjectIntersectionOf(DataSomeValuesFrom(:age
    DatatypeRestriction(xsd:integer xsd:minInclusive "-5"^^xsd:integer xsd:maxExclusive "1.5"^^xsd:decimal)) ObjectMinCardinality(2 :p)) :a))"));
  EXPECT_TRUE(readsAs(R"(not (a age "x"@EN))", R"(NegativeDataPropertyAssertion(:age :a "x"@en))"));
  EXPECT_TRUE(readsAs("a (inverse p) b", "ObjectPropertyAssertion(ObjectInverseOf(:p) :a :b)"));
  EXPECT_TRUE(readsAs("p o q SubPropertyOf p", "SubObjectPropertyOf(ObjectPropertyChain(:p :q) :p)"));
  EXPECT_TRUE(readsAs("Functional: age", "FunctionalDataProperty(:age)"));
  EXPECT_TRUE(readsAs("A HasKey p, age", "HasKey(:A (:p) (:age))"));
  EXPECT_TRUE(readsAs("A HasKey age, p", "HasKey(:A (:p) (:age))"));
  EXPECT_TRUE(readsAs("Closed: p", R"(AnnotationAssertion(<urn:starframe:closed> :p "true"^^xsd:boolean))"));
  EXPECT_TRUE(readsAs("Rule: A(?x), age(?x, ?y), swrlb:lessThan(?y, 3) -> p(?x, b)",
                      R"(DLSafeRule(Body(ClassAtom(:A Variable(<urn:swrl:var#x>))
    DataPropertyAtom(:age Variable(<urn:swrl:var#x>) Variable(<urn:swrl:var#y>))
    BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> Variable(<urn:swrl:var#y>) "3"^^xsd:integer))
    Head(ObjectPropertyAtom(:p Variable(<urn:swrl:var#x>) :b))))"));
}

// Frames, each with its sections.
const std::vector<std::pair<std::string, std::vector<std::string>>> kFrames{
    {"Class: Open",
     {"SubClassOf: limit value INFf", R"(SubClassOf: note value "a\nb")", "SubClassOf: likes some Self",
      "SubClassOf: limit some xsd:float[<http://www.w3.org/2001/XMLSchema#minInclusive> -INFf, >= +1e+3f]",
      R"(SubClassOf: note value "x@en"^^rdf:PlainLiteral, Range that inverse (likes) min 1 Open)",
      "SuperClassOf: Range and knows value ann", "HasKey: likes note", "Individuals: ann"}},
    {"Class: Range", {"DisjointUnionOf: Left, Right", "EquivalentTo: Left\n or Right"}},
    {"Datatype: Small", {"EquivalentTo: integer[<5,>3]"}},
    {"ObjectProperty: likes", {"Characteristics: Symmetric", "InverseOf: likes"}},
    {"ObjectProperty: knows",
     {"SubPropertyChain: likes o inverse likes", "SuperPropertyOf: likes", "Domain: Thing"}},
    {"DataProperty: note", {"Range: rdfs:Literal", "DisjointWith: limit"}},
    {"DataProperty: limit", {"Characteristics: Functional"}},
    {"Individual: ann", {"Types: Open, not Left", "Facts: likes bo, not limit 1.5f", "DifferentFrom: bo"}},
    {"DisjointProperties: note, limit", {}},
    {"Rule: Left(?x) ^ likes(?x, ?<urn:v#y>) ^ differentFrom(?x, ?<urn:v#y>) -> sameAs(?x, bo)", {}},
    {"Rule:\n  (not Left)(?x), limit(?x, ?n), lessThan(?n, 5f), Small(?n) -> inverse (knows)(?x, bo)", {}}};

TEST(Typed, EveryAxiomOfAManchesterFileFollowsFromIt) {
  std::string frames;
  std::vector<std::string> lines;
  for (const auto& [head, sections] : kFrames) {
    frames += head + '\n';
    lines.push_back(head);
    for (const std::string& section : sections) {
      frames += "  " + section + '\n';
      lines.push_back(head.substr(head.find(' ')) + ' ' + section);
    }
  }
  lines.push_back(frames);
  Reasoner reasoner(Ontology::parse("Prefix: : <urn:t#>\nOntology:\n" + frames));
  ASSERT_EQ(reasoner.check().answer, Answer::Yes);
  for (const std::string& line : lines)
    EXPECT_EQ(reasoner.entails(Document::axioms(line)).answer, Answer::Yes) << line;
  EXPECT_EQ(reasoner.entails(Document::axioms("Class: Open\n SubClassOf: Range,\n Left")).answer, Answer::No);
}

TEST(Typed, ABackslashAndAnNAreALineBreakUnlessOnlyTheOtherReadingOccurs) {
  const std::string broken = "DataPropertyAssertion(:age :a \"x\ny\")";
  const std::string verbatim = R"(DataPropertyAssertion(:age :b "x\ny"))";
  EXPECT_TRUE(readsAs(R"(a age "x\ny")", broken + verbatim));
  EXPECT_TRUE(readsAs(R"(b age "x\\ny")", broken + verbatim));
  EXPECT_TRUE(readsAs(R"(b age "x\ny")", verbatim));
}

TEST(Typed, KnowsEveryBuiltInDatatypeByItsLocalName) {
  EXPECT_TRUE(readsAs("age Range gYear", "DataPropertyRange(:age xsd:gYear)"));
  EXPECT_TRUE(readsAs("age Range date", "DataPropertyRange(:age :date) DatatypeDefinition(:date xsd:int)"));
}

TEST(Typed, AMisspeltNameIsNoNewDatatype) {
  Reasoner reasoner = reasonerOf(kVocabulary);
  for (const auto& [axiom, message] : {std::pair{":A EquivalentTo :Typo", "no class is called ':Typo'"},
                                       {":Typo EquivalentTo :A", "no class is called ':Typo'"},
                                       {"age Range :Typo", "no datatype is called ':Typo'"},
                                       {"Rule: :Typo(?x) -> A(?x)", "no class is called ':Typo'"}}) {
    const Document document = Document::axioms(axiom);
    EXPECT_CONTAINS(refusalOf([&] { reasoner.add(document); }), message);
  }
  EXPECT_EQ(reasoner.entails(Document::axioms(R"(a age "1"^^:new)")).answer, Answer::No);
}

TEST(Typed, AnIriOfAnotherKindIsNotFresh) {
  Reasoner reasoner = reasonerOf("DataPropertyDomain(<urn:d> :A) EquivalentObjectProperties(<urn:p> <urn:q>)",
                                 {.freshNames = true});
  for (const char* axiom : {"<urn:d> Domain A", "<urn:p> EquivalentTo <urn:q>", "<urn:p> Type Thing"})
    EXPECT_EQ(reasoner.entails(Document::axioms(axiom)).answer, Answer::Yes) << axiom;
  EXPECT_EQ(reasoner.entails(Document::axioms("<urn:new> Domain A")).answer, Answer::No);
}

TEST(Typed, AStatedRuleCanBePastedBack) {
  Reasoner reasoner = reasonerOf(
      "DLSafeRule(Body(ObjectPropertyAtom(:p Variable(:u) Variable(:v))) Head(ClassAtom(:A Variable(:u))))");
  const Document rule = Document::axioms("Rule: p(?x, ?y) -> A(?x)");
  EXPECT_EQ(reasoner.entails(rule).answer, Answer::Yes);
  const std::vector<Statement> reasons = reasoner.explainEntailment(rule).justifications.at(0).axioms;
  ASSERT_EQ(reasons.size(), 1U);
  EXPECT_EQ(reasons[0].readable, "Rule: p(?u, ?v) -> A(?u)");
  for (const char* other : {"Rule: p(?x, ?y) -> A(?y)", "Rule: p(?x, ?x) -> A(?x)"})
    EXPECT_CONTAINS(refusalOf([&] { reasoner.entails(Document::axioms(other)); }),
                    "only if the ontology states");
  EXPECT_CONTAINS(refusalOf([&] { reasoner.add(Document::axioms("Rule: A(?x/) -> B(a)")); }), "a plain name");
  EXPECT_EQ(reasoner.remove(rule), 1U);
}

TEST(Typed, ErrorsHaveTheirColumn) {
  Reasoner reasoner = reasonerOf(kVocabulary);
  const auto refusal = [&](const char* text) { return refusalOf([&] { reasoner.satisfiable(text); }); };
  EXPECT_CONTAINS(refusal("A and p sum B"), ":1:9: expected some, only");
  EXPECT_CONTAINS(refusal("A and (p some B"), ":1:7: this '(' is not closed");
  EXPECT_CONTAINS(refusal("A and p some Sorvet"), ":1:14: no class is called 'Sorvet'; near matches");
  EXPECT_CONTAINS(refusal("age some string[lenght 3]"), ":1:17: expected a facet");
  EXPECT_CONTAINS(refusal("A and"), ":1:6: expected a class expression, found the end");
  EXPECT_CONTAINS(refusal("ObjectComplementOf(:Z)"), "no class is called");
  EXPECT_CONTAINS(refusal("p+ min 2 A"), "needs a simple property");
  EXPECT_CONTAINS(refusalOf([&] { reasoner.entails(Document::axioms("A SubClassOf B\n a p A")); }),
                  ":2:6: no individual");
  EXPECT_CONTAINS(refusalOf([&] { reasoner.entails(Document::axioms("SubClassOf(:A nope:B)")); }), ":1:15: ");
  EXPECT_EQ(reasonerOf(kVocabulary, {.freshNames = true}).satisfiable("<urn:new> and A").answer, Answer::Yes);
}

TEST(Typed, LabelsFollowTheLanguageAndStayUnambiguous) {
  const auto shown = [](const std::string& labels, const char* language) {
    return reasonerOf(labels + "SubClassOf(:A :B)", {.language = language})
        .explainEntailment(Document::axioms("SubClassOf(:A :B)"))
        .justifications.at(0)
        .axioms.at(0)
        .readable;
  };
  const std::string portuguese =
      R"(AnnotationAssertion(rdfs:label :B "Sorvete"@pt-BR) AnnotationAssertion(rdfs:label :A "some"))";
  EXPECT_EQ(shown(portuguese, ""), "'some' SubClassOf B");
  EXPECT_EQ(shown(portuguese, "pt"), "'some' SubClassOf Sorvete");
  EXPECT_EQ(shown(R"(AnnotationAssertion(rdfs:label :A "B"))", ""), "A SubClassOf :B");
  EXPECT_EQ(shown(R"(AnnotationAssertion(<http://www.w3.org/2004/02/skos/core#prefLabel> :A "Jar"))", ""),
            "Jar SubClassOf B");
}

TEST(ClosedConclusion, FollowsIfThePropertyIsTheLeastOne) {
  const auto answer = [](const std::string& premise, const std::string& conclusion) {
    return reasonerOf(premise).entails(Document::axioms(conclusion)).answer;
  };
  const std::string closed = R"(AnnotationAssertion(<urn:starframe:closed> :p "true"^^xsd:boolean))";
  const std::string below = "SubObjectPropertyOf(:q :p) TransitiveObjectProperty(:p)";
  EXPECT_EQ(answer(below, closed), Answer::No);
  EXPECT_EQ(answer(below + "ObjectPropertyDomain(:p owl:Nothing)", closed), Answer::Yes);
  EXPECT_EQ(answer(below + closed, below + closed), Answer::Yes);
  EXPECT_EQ(answer(below + closed + "SubObjectPropertyOf(:r :p)", below + closed), Answer::No);
}

}  // namespace
}  // namespace starframe::api
