// What editors and libraries write beside the standards, and slips that must not pass in silence.

#include <sstream>

#include "io/write.hpp"
#include "reading.hpp"

namespace starframe::test {
namespace {

// The ontology is written in every syntax, and each text must be read as this meaning, with this warning.
void expectInEverySyntax(const Ontology& ontology, const Axioms& meaning, const std::string& warning) {
  for (const Syntax syntax :
       {Syntax::Functional, Syntax::RdfXml, Syntax::Turtle, Syntax::OwlXml, Syntax::Manchester}) {
    std::ostringstream out;
    writeOntology(ontology, out, {.syntax = syntax}, Budget());
    Warnings warnings;
    const Ontology read = parseOntology(out.str(), warnings.options());
    EXPECT_EQ(meaningOf(read).size(), meaning.size()) << out.str();
    EXPECT_EQ(read.dormantRules.size(), ontology.dormantRules.size()) << out.str();
    EXPECT_TRUE(has(warnings.text, warning));
  }
  EXPECT_EQ(meaningOf(ontology), meaning);
  std::ostringstream plain;
  writeFunctional(ontology, plain);
  EXPECT_EQ(parseOntology(plain.str()).dormantRules.size(), ontology.dormantRules.size());
}

std::string warningsOf(const std::string& text) {
  Warnings warnings;
  parseOntology(text, warnings.options(), "f");
  return warnings.text;
}

std::string turtleRule(const std::string& head) {
  return turtle(
      "@prefix swrl: <http://www.w3.org/2003/11/swrl#> . :x a swrl:Variable . :a a owl:NamedIndividual ."
      "[ a swrl:Imp; swrl:body (); swrl:head ([" +
      head + "]) ] .");
}

constexpr const char* kSelect = "<http://sqwrl.stanford.edu/ontologies/built-ins/3.4/sqwrl.owl#select>";

TEST(DormantRules, AreWrittenAndNotApplied) {
  const std::string query = "DLSafeRule(Body() Head(BuiltInAtom(" + std::string(kSelect) +
                            " Variable(:x) Variable(:y) Variable(:z))";
  expectInEverySyntax(parseOntology(functional(query + "))")), {}, "a stored query");
  EXPECT_EQ(meaningOf(parseOntology(functional(query + "ClassAtom(:A :a)))"))).size(), 1U);
  EXPECT_EQ(meaningOf(parseOntology(
                turtleRule("a swrl:BuiltinAtom; swrl:arguments (:a); swrl:builtin " + std::string(kSelect)))),
            Axioms());
  const Ontology typed = parseOntology(manchester("Rule: -> " + std::string(kSelect) + "(?x)\n"));
  EXPECT_TRUE(has(printTerm(*typed.terms, typed.dormantRules.at(0).term), "BuiltInAtom("));
  const auto rule = [](const std::string& enabled) {
    return parseOntology(functional(
        "DLSafeRule(Annotation(<http://swrl.stanford.edu/ontologies/3.3/swrla.owl#isRuleEnabled> \"" +
        enabled + "\"^^xsd:boolean) Body() Head(ClassAtom(:A :a)))"));
  };
  expectInEverySyntax(rule("false"), {}, "switched off");
  expectInEverySyntax(rule("true"), {"DLSafeRule(Body() Head(ClassAtom(:A :a)))"}, "");
}

TEST(Equality, MayStandInThePlaceOfAProperty) {
  for (const auto& [text, axiom] : std::vector<std::pair<std::string, std::string>>{
           {functional("DLSafeRule(Body() Head(ObjectPropertyAtom(owl:sameAs Variable(:x) :a)))"),
            "SameIndividualAtom(Variable(:x) :a)"},
           {functional("DLSafeRule(Body(BuiltInAtom(owl:differentFrom Variable(:x) Variable(:y))) Head())"),
            "DifferentIndividualsAtom("},
           {functional("NegativeObjectPropertyAssertion(ObjectInverseOf(owl:sameAs) :a :b)"),
            "DifferentIndividuals(:a :b)"},
           {manchester("Rule: owl:sameAs(?x, ?y) -> owl:Nothing(?x)\n"), "SameIndividualAtom("},
           {manchester("Individual: a Facts: owl:sameAs b\n"), "SameIndividual(:a :b)"},
           {turtleRule("a swrl:IndividualPropertyAtom; swrl:propertyPredicate owl:sameAs; swrl:argument1 :x; "
                       "swrl:argument2 :a"),
            "SameIndividualAtom(Variable(:x) :a)"},
           {turtleRule("a swrl:BuiltinAtom; swrl:builtin owl:differentFrom; swrl:arguments (:x :a)"),
            "DifferentIndividualsAtom(Variable(:x) :a)"}}) {
    const Axioms read = meaningOf(parseOntology(text));
    ASSERT_EQ(read.size(), 1U) << text;
    EXPECT_TRUE(has(*read.begin(), axiom));
  }
}

TEST(UndeclaredProperties, LearnNothingFromAnUnknownFiller) {
  for (const char* use :
       {":A rdfs:subClassOf [ owl:onProperty :p; owl:minQualifiedCardinality 1; owl:onDataRange :T ] .",
        ":A rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :T ] .", ":p rdfs:range :T ."}) {
    EXPECT_TRUE(meaningOf(parseOntology(turtle(std::string(use) + ":a :p 'x' .")))
                    .contains("DataPropertyAssertion(:p :a \"x\")"))
        << use;
  }
  EXPECT_EQ(meaningOf(parseOntology(turtle(":p rdfs:range :T ."))), Axioms{"ObjectPropertyRange(:p :T)"});
}

TEST(Slips, HaveTheOneReading) {
  EXPECT_EQ(meaningOf(parseOntology(functional("DataPropertyAssertion(:p :a \"1\"^^<xsd:int>)"))),
            Axioms{"DataPropertyAssertion(:p :a \"1\"^^xsd:int)"});
  EXPECT_EQ(meaningOf(parseOntology("[Term]\nid: T:1\nintersection_of: T:2\n")),
            Axioms{"EquivalentClasses(obo:T_1 obo:T_2)"});
}

TEST(Slips, GetAWarning) {
  for (const auto& [text, warning] : std::vector<std::pair<std::string, std::string>>{
           {functional("SubClassOf(:A :B\u200B)"), "has the invisible character U+200B"},
           {turtle(":a a <urn:t:B\u00AD> ."), "U+00AD"},
           {functional("SubClassOf(:A <http://t/#B%20>)"), "white space"},
           {functional("SubClassOf(:A <owl:Nothing>)"), "is not expanded"},
           {rdfXml("<owl:Class rdf:about='#A'><rdfs:subClassOf rdf:resource='t:B'/></owl:Class>"),
            "is not expanded"},
           {rdfXml("<owl:Class rdf:about=':A'/>"), "is not expanded"},
           {rdfXml("<owl:Class rdf:ID='#A'/>"), "rdf:ID takes a plain name"},
           {manchester("Class: A SubClassOf: Braed\nClass: Bread\n"), ":Braed is not declared"},
           {functional("SubClassOf(:A :B.) SubClassOf(:B :C)"), "is not declared, and differs from :B"},
           {turtle(":Bread a owl:Class . :a a :bread ."), ":bread is not declared, and differs from :Bread"},
           {functional("AnnotationAssertion(<urn:starframe:finished> :p \"true\")"), "has no effect"},
           {functional("SubObjectPropertyOf(:p owl:sameAs)"), "is read as an ordinary property"},
           {functional("DataPropertyAssertion(:p :a \"5e-05\"^^xsd:decimal)"), "has an exponent"},
           {functional("DataPropertyRange(:p <xsd:int>)"), "is a prefixed name in the place of an IRI"},
           {"[Term]\nid: T:1\nrelationship: is_a T:2\n", "is read as an ordinary relation"},
           {"[Term]\nid: T:1\nunion_of: T:2\n", "needs two union_of clauses"}}) {
    EXPECT_TRUE(has(warningsOf(text), warning));
  }
  EXPECT_EQ(warningsOf(functional(
                "SubClassOf(:\u0645\u06CC\u200C\u0631 :B) ClassAssertion(:B <mailto:a@example.org>)"
                "ObjectPropertyDomain(:b :B)")),
            "");
}

}  // namespace
}  // namespace starframe::test
