#include "io/iri.hpp"
#include "reading.hpp"

namespace starframe::test {
namespace {

TEST(Rdf, ReadsTheFormsOfOwl1) {
  EXPECT_EQ(meaningOf(parseOntology(turtle(R"(
                :A a rdfs:Class; owl:intersectionOf [ a rdf:List; rdf:first :B; rdf:rest () ] .
                :B owl:unionOf () . :C owl:complementOf :A .
                :p a owl:ObjectProperty, rdf:Property . :d a owl:DatatypeProperty .
                :D a owl:Restriction; owl:onProperty :p; owl:cardinality "01" .
                :d rdfs:range [ a owl:DataRange; owl:oneOf ("x") ] .
                [ a owl:Class; owl:unionOf (:A :B) ] .)"))),
            (Axioms{"EquivalentClasses(:A :B)", "EquivalentClasses(:B owl:Nothing)",
                    "EquivalentClasses(:C ObjectComplementOf(:A))",
                    "EquivalentClasses(:D ObjectExactCardinality(1 :p))",
                    "DataPropertyRange(:d DataOneOf(\"x\"))"}));
}

TEST(Rdf, AllowsPunning) {
  EXPECT_EQ(
      meaningOf(parseOntology(turtle(":A a owl:Class, owl:ObjectProperty, :A; :A :A; rdfs:subClassOf :A ."))),
      (Axioms{"ClassAssertion(:A :A)", "ObjectPropertyAssertion(:A :A :A)", "SubClassOf(:A :A)"}));
}

TEST(Rdf, KeepsADatatypeThatIsDeclaredAsAClass) {
  const Ontology ontology =
      parseOntology(turtle("xsd:int a owl:Class . :d a owl:DatatypeProperty; rdfs:range xsd:int ."));
  EXPECT_TRUE(everythingIn(ontology).contains("Declaration(Class(<http://www.w3.org/2001/XMLSchema#int>))"));
  EXPECT_EQ(meaningOf(ontology), Axioms{"DataPropertyRange(:d xsd:int)"});
}

TEST(Rdf, InfersUndeclaredPropertiesAndSaysSo) {
  Warnings warnings;
  EXPECT_EQ(meaningOf(parseOntology(turtle(R"(:d rdfs:subPropertyOf :e . :e rdfs:range xsd:int .
                :f a owl:FunctionalProperty . :a :f "x"; :knows :b; :title "y" . :A a owl:Class; :source :b .)"),
                                    warnings.options())),
            (Axioms{"SubDataPropertyOf(:d :e)", "DataPropertyRange(:e xsd:int)", "FunctionalDataProperty(:f)",
                    "DataPropertyAssertion(:f :a \"x\")", "ObjectPropertyAssertion(:knows :a :b)"}));
  EXPECT_TRUE(has(warnings.text, "read as ObjectProperty: :knows"));
  EXPECT_TRUE(has(warnings.text, "read as AnnotationProperty: :title :source"));
}

TEST(Rdf, ReportsEveryTripleThatItCannotUse) {
  for (
      const auto& [triples, reason] : std::vector<std::pair<std::string, std::string>>{
          {":A rdfs:subclassOf :B .", "did you mean rdfs:subClassOf?"},
          {":p a owl:TransitiveProprety .", "did you mean owl:TransitiveProperty?"},
          {":A rdfs:subClassOf owl:nothing .", "owl:nothing is not a class"},
          {":A rdfs:subClassOf [ owl:onProperty :p ] .", "restricts nothing"},
          {":A rdfs:subClassOf [ owl:onProperty :p; owl:minCardinality 1; owl:maxCardinality 0 ] .",
           "owl:maxCardinality"},
          {":A rdfs:subClassOf [ owl:onProperty :p; owl:maxCardinality 1; owl:onClas :B ] .",
           "did you mean owl:onClass?"},
          {":A rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :B; owl:minQualifiedCardinality 2 ] .",
           "has both"},
          {":A rdfs:subClassOf [ owl:complementOf :B; owl:unionOf (:C :D) ] .", "has both"},
          {":A owl:isDisjointFrom :B .", "not a word of OWL 2"},
          {"[ owl:members (:A :B) ] .", "owl:members stands in no OWL 2 axiom"},
          {":p owl:minCardinality 1 .", "owl:minCardinality stands in no OWL 2 axiom"},
          {":p a owl:ObjectProperty; rdfs:subPropertyOf rdf:type . :a :p :A .", "no property can be below"},
          {":A rdfs:subClassOf [ owl:onProperty :p, :q; owl:hasValue :a ] .", "more than one owl:onProperty"},
          {":A rdfs:subClassOf _:x . _:x owl:complementOf _:x .", "contains itself"},
          {":A owl:unionOf _:x . _:x rdf:first :B; rdf:rest [ rdf:first :C; rdf:rest _:x ] .",
           "a list is cyclic"},
          {":p a owl:ObjectProperty . :a :p 1 .", "cannot have a literal value"},
          {":d a owl:DatatypeProperty, owl:TransitiveProperty .", ":d is not an object property"},
          {":d a owl:DatatypeProperty; rdfs:subPropertyOf :p . :p a owl:ObjectProperty .",
           "different kinds"}}) {
    Axioms read = meaningOf(parseOntology(turtle(triples)));
    read.erase("ObjectPropertyAssertion(:p :a :A)");
    ASSERT_EQ(read.size(), 1U) << triples;  // no half of the axiom, and no report on each of its parts
    EXPECT_TRUE(read.begin()->starts_with("UnmappedTriple(")) << triples;
    EXPECT_TRUE(has(*read.begin(), reason)) << triples;
  }
}

TEST(Rdf, SumsUpWhatHasNoLogicalContentInOneWarning) {
  Warnings warnings;
  EXPECT_EQ(meaningOf(parseOntology(
                turtle(R"(:A rdfs:seeAlso (:B); rdfs:lable "a" . [ owl:qualifiedCardinality 1 ] .
                :n a owl:AnnotationProperty, owl:FunctionalProperty; owl:equivalentProperty rdfs:label .
                :d a owl:DatatypeProperty; rdfs:subPropertyOf rdfs:label .
                :A rdfs:subClassOf [ owl:onProperty rdfs:label; owl:minCardinality 1 ] .)"),
                warnings.options())),
            Axioms{});
  EXPECT_EQ(std::ranges::count(warnings.text, '\n'), 1);
  for (const char* part : {"8 triple(s) have no logical content", "3 of nodes and lists",
                           "did you mean rdfs:label?", "4 of axioms"})
    EXPECT_TRUE(has(warnings.text, part));
}

TEST(Rdf, ReadsWhatHasASoundReading) {
  for (const auto& [triples, axiom] : std::vector<std::pair<std::string, std::string>>{
           {":d a owl:DatatypeProperty, owl:InverseFunctionalProperty .", "HasKey(owl:Thing () (:d))"},
           {":d a owl:InverseFunctionalProperty; rdfs:range xsd:int .", "HasKey(owl:Thing () (:d))"},
           {":p a owl:ObjectProperty; rdfs:subPropertyOf rdfs:member .",
            "SubObjectPropertyOf(:p rdfs:member)"},
           {":d a owl:DatatypeProperty; rdfs:subPropertyOf rdfs:member .",
            "SubDataPropertyOf(:d rdfs:member)"},
           {"rdfs:member rdfs:range :A . :a rdfs:member :b .", "ObjectPropertyAssertion(rdfs:member :a :b)"},
           {"rdf:value a owl:DatatypeProperty . :a rdf:value 'v' .",
            "DataPropertyAssertion(rdf:value :a \"v\")"},
           {"rdf:first a owl:FunctionalProperty . :a rdf:first :b .",
            "ObjectPropertyAssertion(rdf:first :a :b)"},
           {":A rdfs:subClassOf [ owl:onProperty :p; owl:someValuesFrom :B; owl:minQualifiedCardinality 1 ] "
            ".",
            "SubClassOf(:A ObjectSomeValuesFrom(:p :B))"},
           {":A rdfs:subClassOf [ owl:onProperty :p; owl:maxCardinality 1; old:onClass :B ] .",
            "SubClassOf(:A ObjectMaxCardinality(1 :p :B))"},
           {":p owl:disjointObjectProperties :q .", "DisjointObjectProperties(:p :q)"},
           {":p a old:AntisymmetricProperty .", "AsymmetricObjectProperty(:p)"},
           {":A owl:sameClassAs [ a old:SelfRestriction; owl:onProperty :p ] .",
            "EquivalentClasses(:A ObjectHasSelf(:p))"},
           {"@prefix s: <http://www.w3.org/2003/11/swrl#> . [ a s:Imp; s:head (); s:body ([ a "
            "s:DataRangeAtom; s:dataRange xsd:int; s:argument1 :z ]) ] .",
            "DLSafeRule(Body(DataRangeAtom(xsd:int Variable(:z))) Head())"},
           {"(:p :q) rdfs:subPropertyOf :r .", "SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)"},
           {"[ owl:propertyChain (:p :q) ] rdfs:subPropertyOf :r .",
            "SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r)"},
           {":d rdfs:range [ a owl:DataRange; old:onDataRange xsd:int; old:minInclusive 1 ] .",
            "DataPropertyRange(:d DatatypeRestriction(xsd:int xsd:minInclusive \"1\"^^xsd:integer))"},
           {"[ a old:NegativeObjectPropertyAssertion; rdf:subject :a; rdf:predicate :p; rdf:object :b ] .",
            "NegativeObjectPropertyAssertion(:p :a :b)"}}) {
    const Axioms read =
        meaningOf(parseOntology(turtle("@prefix old: <http://www.w3.org/2006/12/owl11#> . " + triples)));
    EXPECT_TRUE(read.contains(axiom)) << triples << testing::PrintToString(read);
    for (const std::string& each : read) EXPECT_FALSE(each.starts_with("Unmapped")) << each;
  }
}

TEST(Rdf, TellsUndeclaredVariablesFromIndividuals) {
  const auto isVariable = [](const std::string& name, const std::string& more) {
    const Axioms read = meaningOf(parseOntology(turtle(
        "@prefix s: <http://www.w3.org/2003/11/swrl#> . [ a s:Imp ; s:head () ; s:body ([ a s:ClassAtom ; "
        "s:classPredicate :A ; s:argument1 " +
        name + " ]) ] . " + more)));
    return read == Axioms{"DLSafeRule(Body(ClassAtom(:A Variable(" + name + "))) Head())"};
  };
  EXPECT_TRUE(isVariable("<urn:swrl#x>", ""));
  EXPECT_TRUE(isVariable("<urn:swrl:var#x>", ""));
  EXPECT_FALSE(isVariable("<urn:swrl-demo:bob>", ""));
  EXPECT_FALSE(isVariable("<urn:swrl#bob>", "<urn:swrl#bob> a owl:NamedIndividual ."));
}

TEST(RdfXml, MayBeASingleNode) {
  EXPECT_EQ(meaningOf(parseOntology("<owl:Nothing xmlns:owl='http://www.w3.org/2002/07/owl#'/>")),
            Axioms{"ClassAssertion(owl:Nothing _:anonymous)"});
}

TEST(RdfXml, ReadsEachAbbreviation) {
  EXPECT_EQ(
      meaningOf(parseOntology("<!DOCTYPE rdf:RDF [<!ENTITY t 'http://t/#'>]>" + rdfXml(R"(
                <owl:DatatypeProperty rdf:ID='d'/><owl:ObjectProperty rdf:about='&t;p'/>
                <A rdf:ID='1.0' t:d='x' xml:lang='en'>
                  <p rdf:resource='#b' t:d='y' xml:lang=''/>
                  <d rdf:parseType='Literal'><i xmlns='urn:h' b='&lt;' a="'"/>&amp;</d>
                  <rdf:type rdf:parseType='Resource'><owl:oneOf rdf:parseType='Collection'>
                    <rdf:Description rdf:nodeID='n'/><B xml:base='http://u/a/b' rdf:about='../c'/>
                  </owl:oneOf></rdf:type>
                </A>)"))),
      (Axioms{
          "ClassAssertion(:A <http://t/#1.0>)", "DataPropertyAssertion(:d <http://t/#1.0> \"x\"@en)",
          "ObjectPropertyAssertion(:p <http://t/#1.0> :b)", "DataPropertyAssertion(:d :b \"y\")",
          R"(DataPropertyAssertion(:d <http://t/#1.0> "<i xmlns=\"urn:h\" a=\"'\" b=\"&lt;\"></i>&amp;"^^rdf:XMLLiteral))",
          "ClassAssertion(ObjectOneOf(_:n <http://u/c>) <http://t/#1.0>)",
          "ClassAssertion(:B <http://u/c>)"}));
}

TEST(Iris, ResolveAgainstABase) {
  for (const auto& [reference, expected] :
       std::vector<std::pair<const char*, const char*>>{{"", "http://h/a/b?q"},
                                                        {"#x", "http://h/a/b?q#x"},
                                                        {"?r", "http://h/a/b?r"},
                                                        {"c", "http://h/a/c"},
                                                        {"./c/..", "http://h/a/"},
                                                        {"../../c#../d", "http://h/c#../d"},
                                                        {"/c", "http://h/c"},
                                                        {"//i/c", "http://i/c"},
                                                        {"urn:<a>", "urn:%3Ca%3E"}}) {
    EXPECT_EQ(io::resolveIri("http://h/a/b?q#f", reference), expected);
  }
  EXPECT_EQ(io::resolveIri("http://h", "c"), "http://h/c");
  EXPECT_EQ(io::pathOfIri(io::iriOfPath("/a b/#ü%41")), "/a b/#ü%41");
}

}  // namespace
}  // namespace starframe::test
