#include "reading.hpp"

namespace starframe::test {
namespace {

TEST(Obo, FollowsTheMappingToOwl) {
  const Ontology ontology = parseOntology(sample("anatomy.obo"));
  const std::string partOfFour = "ObjectSomeValuesFrom(obo:BFO_0000050 obo:AN_4)";
  const std::string hasPart = "<http://purl.obolibrary.org/obo/an#has_part>";
  EXPECT_EQ(
      meaningOf(ontology),
      (Axioms{
          "SubClassOf(EX:x owl:Nothing)", "SubClassOf(obo:AN_1 obo:AN_2)",
          "SubClassOf(ObjectIntersectionOf(obo:AN_1 ObjectSomeValuesFrom(obo:BFO_0000050 EX:y)) obo:AN_3)",
          "SubClassOf(obo:AN_1 " + partOfFour + ')',
          "SubClassOf(obo:AN_1 ObjectExactCardinality(5 " + hasPart + " obo:AN_5))",
          "SubClassOf(obo:AN_1 ObjectAllValuesFrom(" + hasPart + " obo:AN_6))",
          "DisjointClasses(obo:AN_1 obo:AN_8)", "EquivalentClasses(obo:AN_2 obo:AN_9)",
          "EquivalentClasses(obo:AN_2 ObjectIntersectionOf(obo:AN_3 " + partOfFour + "))",
          "EquivalentClasses(obo:AN_2 ObjectUnionOf(obo:AN_1 obo:AN_8))",
          "TransitiveObjectProperty(obo:BFO_0000050)",
          "InverseObjectProperties(obo:BFO_0000050 " + hasPart + ')',
          "SubObjectPropertyOf(ObjectPropertyChain(obo:BFO_0000050 " + hasPart + ") obo:BFO_0000050)",
          "ObjectPropertyDomain(obo:BFO_0000050 obo:AN_3)",
          "AnnotationAssertion(<urn:starframe:transitiveClosureOf> obo:BFO_0000050 " + hasPart + ')',
          "SubObjectPropertyOf(ObjectPropertyChain(obo:BFO_0000050 obo:BFO_0000050) " + hasPart + ')',
          "ClassAssertion(obo:AN_1 EX:left)", "ObjectPropertyAssertion(obo:BFO_0000050 EX:left EX:arm)"}));
  EXPECT_TRUE(
      everythingIn(ontology).contains("AnnotationAssertion(<http://www.w3.org/2000/01/rdf-schema#label> "
                                      "<http://purl.obolibrary.org/obo/AN_1> \"Bücher 5\\\" wide\")"));
}

TEST(Obo, WarnsOfTagsThatItDoesNotKnow) {
  Warnings warnings;
  parseOntology("[Term]\nid: A:1\nisa: A:2", warnings.options(), "f");
  EXPECT_TRUE(has(warnings.text, "f:3:1: the tag 'isa'"));
}

TEST(Obo, MergesTheStanzasOfOneId) {
  EXPECT_EQ(meaningOf(parseOntology(
                "[Term]\nid: T:1\nintersection_of: T:2\n[Term]\nid: T:1\nintersection_of: T:a_b\n")),
            Axioms{"EquivalentClasses(obo:T_1 ObjectIntersectionOf(obo:T_2 "
                   "<http://purl.obolibrary.org/obo/T_#a_b>))"});
}

TEST(Obo, ReadsTheTagsOfRelations) {
  EXPECT_EQ(meaningOf(parseOntology(
                "subsetdef: s \"S\"\n[Typedef]\nid: R:1\nis_class_level: true\nintersection_of: "
                "R:2\nunion_of: R:3\n"
                "[Term]\nid: T:1\nrelationship: R:1 T:2 {cardinality=\"1\"}\nrelationship: R:1 T:3\n")),
            (Axioms{"SubObjectPropertyOf(obo:R_1 obo:R_2)", "SubObjectPropertyOf(obo:R_3 obo:R_1)",
                    "SubClassOf(obo:T_1 ObjectExactCardinality(1 obo:R_1 obo:T_2))",
                    "SubClassOf(obo:T_1 ObjectHasValue(obo:R_1 obo:T_3))"}));
}

TEST(Obo, KeepsReferencesAndQualifiers) {
  const Ontology ontology = parseOntology(R"([Term]
id: T:1
def: "A [b]." [P:1, Q:a\,b "the book"] {note="n"}
synonym: "one" EXACT S:1 []
xref: X:1 "there"
comment: "Wide" is 12" across ! a comment
is_a: T:2 {source="s"}
)");
  std::string text;
  for (const Axiom& axiom : ontology.axioms) {
    text += printTerm(*ontology.terms, axiom.term, ontology.prefixes);
    for (const Term annotation : axiom.annotations)
      text += printTerm(*ontology.terms, annotation, ontology.prefixes);
  }
  for (
      const char* part :
      {R"x("A [b].")Annotation(oboInOwl:note "n")Annotation(oboInOwl:hasDbXref "P:1")Annotation(oboInOwl:hasDbXref "Q:a,b"))x",
       R"x(hasExactSynonym obo:T_1 "one")Annotation(oboInOwl:hasSynonymType obo:S_1))x",
       R"x("X:1")Annotation(rdfs:label "there"))x", R"x("\"Wide\" is 12\" across"))x",
       R"x(obo:T_2)Annotation(oboInOwl:source "s"))x"}) {
    EXPECT_TRUE(has(text, part));
  }
}

TEST(Obo, WarnsOfAStanzaThatHasLostItsHead) {
  Warnings warnings;
  parseOntology("ontology: t\n\nid: T:1\nis_a: T:2\n", warnings.options());
  EXPECT_TRUE(has(warnings.text, "'id' stands in the header"));
  EXPECT_TRUE(has(warnings.text, "'is_a' stands in the header"));
}

}  // namespace
}  // namespace starframe::test
