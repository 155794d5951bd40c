// Ordinary files that invite a misreading, and mistakes that must not pass in silence.

#include "reading.hpp"
#include "syntax/violation.hpp"

namespace starframe::test {
namespace {

using Readings = std::vector<std::pair<std::string, Axioms>>;

void expectReadings(const Readings& readings) {
  for (const auto& [text, axioms] : readings) EXPECT_EQ(meaningOf(parseOntology(text)), axioms) << text;
}

TEST(Operands, AreASetWhileTwoRemain) {
  expectReadings({{functional("DifferentIndividuals(:a :b :a)"), {"DifferentIndividuals(:a :b)"}},
                  {functional("DisjointClasses(:A :A :A)"), {"DisjointClasses(:A :A :A)"}},
                  {functional("DisjointUnion(:A :A :B :B)"), {"DisjointUnion(:A :A :B)"}},
                  {functional("DisjointClasses(ObjectUnionOf(:A :B) :C ObjectUnionOf(:B :A))"),
                   {"DisjointClasses(ObjectUnionOf(:A :B) :C)"}},
                  {turtle("[ a owl:AllDisjointProperties; owl:members (:p :q :p) ] ."),
                   {"DisjointObjectProperties(:p :q)"}},
                  {manchester("DisjointClasses: A, B, A\n"), {"DisjointClasses(:A :B)"}}});
}

TEST(Operands, MayBeFewerThanTheGrammarAsks) {
  expectReadings(
      {{functional("SubObjectPropertyOf(ObjectPropertyChain(:p) :q)"), {"SubObjectPropertyOf(:p :q)"}},
       {manchester("ObjectProperty: q SubPropertyChain: p\n"), {"SubObjectPropertyOf(:p :q)"}},
       {functional("DisjointUnion(:A ObjectOneOf()) SameIndividual(:a)"),
        {"EquivalentClasses(:A owl:Nothing)"}},
       {owlXml("<SubClassOf><Class IRI='urn:t:A'/><ObjectUnionOf><Class "
               "IRI='urn:t:B'/></ObjectUnionOf></SubClassOf>"
               "<EquivalentClasses><Class IRI='urn:t:A'/></EquivalentClasses>"),
        {"SubClassOf(:A :B)"}}});
}

TEST(Comments, MayFollowANameAndEndAtACarriageReturn) {
  expectReadings({{manchester("Class: A SubClassOf: B#note\n"), {"SubClassOf(:A :B)"}},
                  {functional("SubClassOf(:A :B#note (x)\n)"), {"SubClassOf(:A :B)"}},
                  {functional("SubClassOf(:A#x :B)\n"), {"SubClassOf(<urn:t:A#x> :B)"}},
                  {functional("# note\rSubClassOf(:A :B)\n"), {"SubClassOf(:A :B)"}}});
}

TEST(Manchester, IsReadAsTheOwlApiWritesIt) {
  expectReadings(
      {{manchester("Class: string SubClassOf: Thing\nClass: Thing\n"), {"SubClassOf(:string :Thing)"}},
       {manchester("Class: A SubClassOf: Thing, d some string\n"),
        {"SubClassOf(:A owl:Thing)", "SubClassOf(:A DataSomeValuesFrom(:d xsd:string))"}},
       {manchester("Class: A Individuals: _:x\n"), {"ClassAssertion(:A _:x)"}},
       {manchester("Class: A SubClassOf: d min 3\nDataProperty: Annotations: rdfs:label \"x\"@en d\n"),
        {"SubClassOf(:A DataMinCardinality(3 :d))"}},
       {manchester("Class: A SubClassOf: d min 3, e min 1\nIndividual: a Facts: d \"1\"^^T\nDataProperty: f "
                   "SuperPropertyOf: e\n"),
        {"SubClassOf(:A DataMinCardinality(3 :d))", "SubClassOf(:A DataMinCardinality(1 :e))",
         "DataPropertyAssertion(:d :a \"1\"^^:T)", "SubDataPropertyOf(:e :f)"}},
       {manchester("DataProperty: d Range: {INFf , 1e3}\n"),
        {R"(DataPropertyRange(:d DataOneOf("INF"^^xsd:float "1e3"^^xsd:double)))"}}});
}

TEST(Literals, AMalformedOneMayStandInAnAnnotation) {
  const Ontology ontology =
      parseOntology(turtle(":A rdfs:comment 'to desk@example.org please'^^rdf:PlainLiteral ."));
  EXPECT_EQ(ontology.terms->text(ontology.terms->argument(ontology.axioms.at(0).term, 2)),
            "to desk@example.org please");
}

TEST(Iris, HaveNoRawSpaceOrControlCharacter) {
  expectReadings(
      {{functional("SubClassOf(<urn:x:a b> <urn:x:\x1B>)"), {"SubClassOf(<urn:x:a%20b> <urn:x:%1B>)"}},
       {rdfXml("<A rdf:about='#a b'/>"), {"ClassAssertion(:A <http://t/#a%20b>)"}}});
}

TEST(Suspects, GetAWarningWithAPlace) {
  for (const auto& [text, warning] : std::vector<std::pair<std::string, std::string>>{
           {functional("ClassAssertion(owl:nothing :a)"),
            "f:2:1: owl:nothing is not a word of OWL 2, and is read as a new Class; did you mean "
            "owl:Nothing?"},
           {functional("AnnotationAssertion(:urn:starframe:transitiveClosureOf :p :q)"),
            "looks like starframe's own <urn:starframe:transitiveClosureOf>"},
           {turtle(":p <urn:starframe:close> true ."), "looks like starframe's own <urn:starframe:closed>"},
           {functional("AnnotationAssertion(rdfs:subClassOf :A :B)"),
            "rdfs:subClassOf is only an annotation here"},
           {turtle(":A <https://www.w3.org/2002/07/owl#disjointWith> :B ."),
            "did you mean owl:disjointWith?"},
           {functional("DataPropertyRange(:d :integer)"),
            ":integer is not defined as a datatype, so it stands for an unknown set of values; did you mean "
            "xsd:integer?"},
           {functional("SubClassOf(:A,B :C)"), "':A,B' is read as one name"},
           {functional("DisjointClasses(:A)"), "states nothing"}}) {
    Warnings warnings;
    parseOntology(text, warnings.options(), "f");
    EXPECT_TRUE(has(warnings.text, warning));
  }
}

TEST(Refusals, FitTwentyLinesWithCountsAndTheWayOn) {
  std::string triples;
  for (int i = 0; i < 100; ++i) triples += ":A" + std::to_string(i) + " rdfs:subclassOf :B .\n";
  for (const char* word : {"domian", "rnage", "sameas", "inverseof", "hasKeys", "disjointwith", "oneof"})
    triples += std::string(":a owl:") + word + " :b .\n";
  const Ontology ontology = parseOntology(turtle(triples), {}, "f");
  std::vector<Violation> violations;
  violations.reserve(ontology.axioms.size());
  for (std::size_t i = 0; i < ontology.axioms.size(); ++i) violations.push_back({"outside", {i}, {}});
  const std::string message = OutsideLogic(ontology, violations).what();
  EXPECT_LT(std::ranges::count(message, '\n'), 20);
  for (const char* part :
       {"f:2: outside: rdfs:subclassOf is not a word of OWL 2; did you mean rdfs:subClassOf? (100 axioms",
        "and 2 more cause(s)", "these 107 axioms, use --ignore-unsupported"}) {
    EXPECT_TRUE(has(message, part));
  }
}

}  // namespace
}  // namespace starframe::test
