#include <sstream>

#include "reading.hpp"

namespace starframe::test {
namespace {

TEST(Syntaxes, AllGiveTheSameAxioms) {
  const Axioms expected = everythingIn(parseOntology(sample("library.ofn")));
  EXPECT_EQ(expected.size(), 65U);
  for (const char* name : {"library.ttl", "library.nt", "library.rdf", "library.owx", "library.omn"}) {
    Warnings warnings;
    EXPECT_EQ(everythingIn(parseOntology(sample(name), warnings.options())), expected) << name;
    EXPECT_EQ(warnings.text, "") << name;
  }
}

TEST(Syntaxes, TheWriterRoundTrips) {
  for (const std::string& text :
       {sample("library.ofn"), sample("library.rdf"), sample("anatomy.obo"),
        turtle(":a rdfs:label \"a\\r\\nb\" ; owl:sameAss [] ."), sample("rules.omn")}) {
    const Ontology ontology = parseOntology(text);
    std::ostringstream written;
    writeFunctional(ontology, written);
    EXPECT_TRUE(std::ranges::includes(everythingIn(parseOntology(written.str())), everythingIn(ontology)));
  }
}

TEST(Syntaxes, ClosuresAndUnionsOfProperties) {
  const std::string closure =
      "SubObjectPropertyOf(ObjectInverseOf(ObjectTransitiveClosure(:p)) ObjectPropertyUnionOf(:p :q))";
  EXPECT_EQ(meaningOf(parseOntology(functional(closure))), Axioms{closure});
  EXPECT_EQ(
      meaningOf(parseOntology(owlXml(
          "<SubObjectPropertyOf><ObjectInverseOf><ObjectTransitiveClosure><ObjectProperty "
          "abbreviatedIRI=':p'/>"
          "</ObjectTransitiveClosure></ObjectInverseOf><ObjectPropertyUnionOf><ObjectProperty IRI='urn:t:p'/>"
          "<ObjectProperty abbreviatedIRI='q'/></ObjectPropertyUnionOf></SubObjectPropertyOf>"))),
      Axioms{closure});
}

TEST(Syntaxes, AllGiveTheSameRules) {
  const Axioms expected = meaningOf(parseOntology(sample("rules.ofn")));
  EXPECT_EQ(expected.size(), 3U);
  for (const char* name : {"rules.ttl", "rules.owx", "rules.omn"})
    EXPECT_EQ(meaningOf(parseOntology(sample(name))), expected) << name;
}

TEST(Syntaxes, AllCanCloseAProperty) {
  for (const std::string& text :
       {functional("AnnotationAssertion(<urn:starframe:closed> :p \"true\"^^xsd:boolean)"),
        turtle(":p <urn:starframe:closed> true ."),
        turtle(":p a owl:Ontology; <urn:starframe:closed> true ."),
        manchester("ObjectProperty: p Annotations: <urn:starframe:closed> true\n"),
        std::string("[Typedef]\nid: urn:t:p\nproperty_value: urn:starframe:closed \"true\" xsd:boolean\n")}) {
    const Ontology ontology = parseOntology(text);
    EXPECT_TRUE(isClosedAnnotation(*ontology.terms, ontology.axioms.back().term)) << text;
  }
}

TEST(Syntaxes, BareAxiomsAndExpressionsKeepTheirColumns) {
  const Ontology premise = parseOntology(functional(""));
  EXPECT_EQ(meaningOf(parseAxioms(premise, "SubClassOf(:A :B)")), Axioms{"SubClassOf(:A :B)"});
  EXPECT_TRUE(has(failureOf([&] { parseAxioms(premise, "SubClassOf(:A)"); }), "<axioms>:1:14: "));
  EXPECT_EQ(premise.terms->kind(parseFunctionalExpression(premise, ":p", io::Sort::Property)),
            Kind::ObjectProperty);
  EXPECT_TRUE(
      has(failureOf([&] { parseFunctionalExpression(premise, ":A :B", io::Sort::Class); }), ":1:4: "));
}

TEST(Syntaxes, StrictReadingRefusesWhatWouldBeAWarning) {
  const std::string text = turtle(":a :knows :b .");
  EXPECT_EQ(refusalOf(text), "accepted");
  EXPECT_TRUE(has(failureOf([&] { parseOntology(text, {.strict = true}); }), ":knows"));
}

TEST(Syntaxes, PlainLiteralsHaveOneForm) {
  EXPECT_EQ(meaningOf(parseOntology(functional(
                R"(DataPropertyRange(:p DataOneOf("a@b@EN"^^rdf:PlainLiteral "c@"^^rdf:PlainLiteral)))"))),
            Axioms{R"(DataPropertyRange(:p DataOneOf("a@b"@en "c")))"});
}

TEST(Syntaxes, FaultsHaveAPlaceAndACause) {
  for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
           {functional("SubClassOf(:é)"), "f:2:14: SubClassOf lacks a class expression as argument 2"},
           {functional("SubClassOf(:A :B :C)"), "f:2:18: expected ')' (SubClassOf takes no more than 2"},
           {functional("SubClassOf(:A DataOneOf(\"a\"))"),
            "f:2:15: expected a class expression, found 'DataOneOf'"},
           {functional("SubClassOf(:A Class(:B))"), "f:2:15: expected a class expression"},
           {functional("SubClassOf(x:A :B)"), "f:2:12: the prefix 'x:' is not declared"},
           {functional("SubclassOf(:A :B)"), "f:2:1: expected an axiom or ')', found 'SubclassOf'"},
           {functional("SubClassOf(:A ObjectMinCardinality(-1 :p))"),
            "f:2:36: expected a non-negative integer"},
           {functional("ObjectPropertyDomain(ObjectUnionOf(:p :q) :A)"),
            "f:2:22: expected an object property"},
           {functional("DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:length \"1\" xsd:pattern))"),
            "lacks a literal"},
           {functional("") + "SubClassOf(:A :B)", "f:2:2: expected nothing after"},
           {owlXml("<SubClassOf><Class IRI='urn:a'/>\n<Datatype IRI='urn:b'/></SubClassOf>"),
            "f:3:1: expected a class expression"},
           {owlXml("<SubClassOf><Class IRI='urn:a'/></SubClassOf>"), "f:2:1: SubClassOf lacks"},
           {owlXml("<SubClass/>"), "f:2:1: 'SubClass' is not an element of OWL/XML"},
           {rdfXml("<A><p><B/><C/></p></A>"),
            "f:2:11: the property element around this one already has a value"},
           {rdfXml("<A></B>"), "f:2:6: malformed XML: mismatched tag"},
           {turtle(":a :b :c\n:d :e :f ."), "f:3:1: malformed Turtle"},
           {turtle(":a :b x:c ."), "the prefix 'x:' is not declared"},
           {functional("DisjointClasses(:A, :B)"), "f:2:17: ':A,' ends in punctuation"},
           {manchester("Individual: a Types: 'box'\n"),
            "f:2:22: a file cannot name an entity by a label in quotes, as in 'box'"},
           {manchester("Class: A SubClassOf: p some\nClass: B"),
            "f:3:1: expected a class expression, found 'Class:'"},
           {manchester("Class: A Range: B"), "f:2:10: expected a frame"},
           {"[Term]\nid: A:1\nis_a: A:2 A:3\n", "f:3:1: is_a takes one identifier"},
           {"[Term]\nname: a\n", "f:1:1: a stanza needs exactly one id"}}) {
    EXPECT_TRUE(has(refusalOf(text), message));
  }
}

TEST(Syntaxes, AxiomsKnowTheirLines) {
  for (const std::string& text :
       {functional("\nSubClassOf(:A :B)"), turtle(":A\n rdfs:subClassOf :B\n."),
        manchester("Class: A SubClassOf:\nB"), std::string("[Term]\nid: A:1\nis_a: A:2"),
        rdfXml("<owl:Class rdf:ID='A'>\n<rdfs:subClassOf rdf:resource='#B'/></owl:Class>")}) {
    EXPECT_EQ(parseOntology(text).axioms.back().location.line, 3U) << text;
  }
}

TEST(OwlXml, ReadsShortIrisAsTheOwlApiMeansThem) {
  const std::string text =
      "<Ontology xml:base='http://t/o'><Declaration><Class IRI='/A'/></Declaration></Ontology>";
  EXPECT_TRUE(everythingIn(parseOntology(text)).contains("Declaration(Class(<http://t/A>))"));
  EXPECT_TRUE(everythingIn(parseOntology(text + "<!-- Generated by the OWL API -->"))
                  .contains("Declaration(Class(<http://t/o/A>))"));
}

TEST(Manchester, TellsUndeclaredPropertiesByTheirFillers) {
  EXPECT_EQ(meaningOf(parseOntology(
                manchester("Class: A SubClassOf: d some (not xsd:int), e value 1.5f, p min 1 not B"))),
            (Axioms{"SubClassOf(:A DataSomeValuesFrom(:d DataComplementOf(xsd:int)))",
                    "SubClassOf(:A DataHasValue(:e \"1.5\"^^xsd:float))",
                    "SubClassOf(:A ObjectMinCardinality(1 :p ObjectComplementOf(:B)))"}));
}

TEST(Manchester, TellsAnIriFromAComparison) {
  const std::string text = manchester(
      "Class: A Annotations: c <1#x>, c <_y,#z> SubClassOf: d max 1 DataProperty: d Range: integer[<5,>3]");
  EXPECT_EQ(
      meaningOf(parseOntology(text)),
      (Axioms{"SubClassOf(:A DataMaxCardinality(1 :d))",
              R"(DataPropertyRange(:d DatatypeRestriction(xsd:integer xsd:maxExclusive "5"^^xsd:integer )"
              R"(xsd:minExclusive "3"^^xsd:integer)))"}));
}

TEST(Manchester, ANameHasNoControlCharacter) {
  EXPECT_TRUE(has(refusalOf(manchester("Class: A\x7Fz\n")), "f:2:9: expected"));
}

TEST(Manchester, BareBoundsTakeTheTypeOfAFloatingBase) {
  EXPECT_EQ(
      meaningOf(parseOntology(manchester("DataProperty: d Range: xsd:double[>= 0]"))),
      Axioms{"DataPropertyRange(:d DatatypeRestriction(xsd:double xsd:minInclusive \"0\"^^xsd:double))"});
}

TEST(Syntaxes, APropertyOfTwoKindsGetsAWarning) {
  Warnings warnings;
  parseOntology(functional("FunctionalDataProperty(:p) FunctionalObjectProperty(:p)"), warnings.options());
  EXPECT_TRUE(has(warnings.text, ":p is both an object and a data property"));
}

}  // namespace
}  // namespace starframe::test
