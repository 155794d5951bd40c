// Writing OBO and OBO Graphs, and reading the latter.
#include <sstream>

#include "io/write.hpp"
#include "reading.hpp"
#include "round_trip.hpp"

namespace starframe::test {
namespace {

const char* const kGarden = R"(Prefix(:=<http://purl.obolibrary.org/obo/>) Prefix(ex:=<http://example.org/x#>)
Prefix(o:=<http://www.geneontology.org/formats/oboInOwl#>)
Ontology(<http://purl.obolibrary.org/obo/zz.owl> <http://purl.obolibrary.org/obo/zz/2020/zz.owl>
Annotation(rdfs:comment "made up")
AnnotationAssertion(rdfs:label :ZZ_1 "rake {x} ! \"q\"") AnnotationAssertion(rdfs:label :ZZ_2 "tool")
AnnotationAssertion(Annotation(o:hasDbXref "A:1,2]") :IAO_0000115 :ZZ_1 "two
[Term]") AnnotationAssertion(o:hasExactSynonym :ZZ_1 "harrow")
AnnotationAssertion(owl:deprecated :ZZ_9 "true"^^xsd:boolean) AnnotationAssertion(:IAO_0100001 :ZZ_9 :ZZ_1)
AnnotationAssertion(:IAO_0000231 :ZZ_9 :IAO_0000227) Declaration(Class(:ZZ_9))
AnnotationAssertion(o:shorthand :BFO_50 "part_of") AnnotationAssertion(o:hasDbXref :BFO_50 "BFO:50")
SubClassOf(Annotation(o:source "s") :ZZ_1 :ZZ_2) SubClassOf(:ZZ_3 ObjectSomeValuesFrom(:BFO_50 :ZZ_1))
EquivalentClasses(ex:Tine ObjectIntersectionOf(:ZZ_3 ObjectSomeValuesFrom(:BFO_50 :ZZ_2)))
SubClassOf(:ZZ_1 ObjectAllValuesFrom(:RO_1 :ZZ_2)) SubObjectPropertyOf(:RO_1 :BFO_50)
SubObjectPropertyOf(ObjectPropertyChain(:RO_1 :BFO_50) :RO_2) ObjectPropertyRange(:RO_1 :ZZ_2)
AnnotationAssertion(<urn:starframe:transitiveClosureOf> :BFO_50 :RO_1)
AnnotationAssertion(<urn:starframe:closed> :RO_2 "true"^^xsd:boolean)
ClassAssertion(:ZZ_1 ex:a) ObjectPropertyAssertion(:RO_1 ex:a ex:b)
)";

std::string oboOutput(const Ontology& ontology, Syntax syntax, std::string* losses = nullptr) {
  std::ostringstream out;
  const auto warn = [&](const std::string& line) {
    if (losses != nullptr) *losses += line + '\n';
  };
  writeOntology(ontology, out, {syntax, false, warn}, Budget());
  return out.str();
}

// With full IRIs, and the operands of symmetric constructs in one order.
Axioms logicOf(const Ontology& ontology) {
  Axioms texts;
  for (const Axiom& axiom : ontology.axioms) {
    if (hasMeaning(*ontology.terms, axiom.term)) texts.insert(structureOf(*ontology.terms, axiom.term));
  }
  return texts;
}

TEST(OboOutput, HasTheClausesOfTheFormat) {
  const std::string text = oboOutput(parseOntology(std::string(kGarden) + ')'), Syntax::Obo);
  EXPECT_TRUE(
      text.starts_with("format-version: 1.4\ndata-version: 2020\nidspace: ex http://example.org/x#\nremark: "
                       "made up\nontology: zz\nowl-axioms: "))
      << text;
  EXPECT_TRUE(has(text, R"(
[Term]
id: ZZ:1
name: rake \{x\} \! \"q\"
alt_id: ZZ:9
def: "two\n[Term]" [A:1\,2\]]
synonym: "harrow" EXACT []
is_a: ZZ:2 {source="s"} ! tool
)"));
  EXPECT_TRUE(has(text, "id: ex:Tine\nintersection_of: ZZ:3\nintersection_of: part_of ZZ:2 ! tool\n"));
  EXPECT_TRUE(has(text, "[Typedef]\nid: part_of\nxref: BFO:50\n"));
  EXPECT_FALSE(has(text, "id: ZZ:9\nis_obsolete"));
}

TEST(OboOutput, BothFormatsAreReadBackWithAllThatTheyHold) {
  const Ontology garden = parseOntology(std::string(kGarden) + ')');
  for (const Syntax syntax : {Syntax::Obo, Syntax::OboGraphs}) {
    const Ontology again = parseOntology(oboOutput(garden, syntax));
    EXPECT_EQ(logicOf(again), logicOf(garden));
    const Axioms kept = everythingIn(again);
    for (const std::string& axiom : everythingIn(garden))
      EXPECT_TRUE(axiom.starts_with("Equivalent") || kept.contains(axiom)) << axiom;
  }
}

TEST(OboOutput, LosesNoLogicalAxiom) {
  for (const char* name : {"library.ofn", "rules.ofn", "anatomy.obo"}) {
    const Ontology original = parseOntology(sample(name));
    const Axioms expected = logicOf(original);
    EXPECT_EQ(logicOf(parseOntology(oboOutput(original, Syntax::Obo))), expected) << name;
  }
}

TEST(OboOutput, AnXrefDoesNotRenameItsRelation) {
  const Ontology original = parseOntology(std::string(kGarden) + R"(
    TransitiveObjectProperty(<http://purl.obolibrary.org/obo/zz#near>) SymmetricObjectProperty(:RO_3)
    AnnotationAssertion(o:hasDbXref <http://purl.obolibrary.org/obo/zz#near> "RO:7")
    AnnotationAssertion(o:shorthand :RO_3 "unbacked")))");
  EXPECT_EQ(logicOf(parseOntology(oboOutput(original, Syntax::Obo))), logicOf(original));
}

TEST(OboOutput, ReportsWhatAFormatCannotHold) {
  const Ontology original =
      parseOntology(std::string(kGarden) + R"(DisjointClasses(:ZZ_1 :ZZ_3) DisjointClasses(:ZZ_2 :ZZ_3)
    AnnotationAssertion(rdfs:label :ZZ_3 "Zinke"@de) AnnotationAssertion(rdfs:label ex:a "mine")))");
  std::string losses;
  oboOutput(original, Syntax::Obo, &losses);
  oboOutput(original, Syntax::OboGraphs, &losses);
  EXPECT_TRUE(
      has(losses, "OBO has no language tags, so these are left out: AnnotationAssertion(rdfs:label :ZZ_3"));
  EXPECT_TRUE(has(losses, "other things are left out: AnnotationAssertion(rdfs:label ex:a"));
  EXPECT_TRUE(has(losses, "DisjointClasses, so they are left out, in 2 cases"));
}

TEST(OboInput, AnAltIdRedirectsToItsTerm) {
  const Axioms read = everythingIn(parseOntology("ontology: zz\n\n[Term]\nid: ZZ:1\nalt_id: ZZ:9\n"));
  const std::string obo = "<http://purl.obolibrary.org/obo/";
  EXPECT_TRUE(read.contains("Declaration(Class(" + obo + "ZZ_9>))"));
  EXPECT_TRUE(
      read.contains("AnnotationAssertion(" + obo + "IAO_0100001> " + obo + "ZZ_9> " + obo + "ZZ_1>)"));
  EXPECT_TRUE(
      read.contains("AnnotationAssertion(" + obo + "IAO_0000231> " + obo + "ZZ_9> " + obo + "IAO_0000227>)"));
}

TEST(OboGraphsInput, TakesShortIdentifiersAndUntypedProperties) {
  Warnings warnings;
  const Ontology read = parseOntology(R"({"graphs": [
    {"nodes": [{"id": "RO:1", "type": "PROPERTY", "meta": null}, {"id": "ZZ:i", "colour": "red"}],
     "edges": [{"sub": "ZZ:1", "pred": "RO:1", "obj": "ZZ:2"}, {"sub": "ZZ:i", "pred": "RO:1", "obj": "ZZ:j"}]},
    {"edges": [{"sub": "RO:1", "pred": "is_a", "obj": "RO:2"}, {"sub": "ZZ:i", "pred": "type", "obj": "ZZ:1"}],
     "logicalDefinitionAxioms": [{"definedClassId": "ZZ:3", "genusIds": ["ZZ:1"]}]}]})",
                                      warnings.options());
  EXPECT_EQ(meaningOf(read), (Axioms{"SubClassOf(obo:ZZ_1 ObjectSomeValuesFrom(obo:RO_1 obo:ZZ_2))",
                                     "ObjectPropertyAssertion(obo:RO_1 obo:ZZ_i obo:ZZ_j)",
                                     "SubObjectPropertyOf(obo:RO_1 obo:RO_2)",
                                     "ClassAssertion(obo:ZZ_1 obo:ZZ_i)", "SubClassOf(obo:ZZ_3 obo:ZZ_1)"}));
  EXPECT_TRUE(has(warnings.text, "no key 'colour' in graphs[0].nodes[1]"));
  EXPECT_TRUE(has(warnings.text, "has lost an operand"));
}

TEST(OboGraphsInput, NamesThePlaceOfAFault) {
  EXPECT_TRUE(has(refusalOf(R"({"graphs": [{"edges": [{"sub": "A:1", "pred": "is_a"}]}]})"),
                  "a string at graphs[0].edges[0].obj"));
  EXPECT_TRUE(has(
      refusalOf(
          R"({"graphs": [{"logicalDefinitionAxioms": [{"definedClassId": "A:1", "genusIds": ["A:2"], "restrictions": [null]}]}]})"),
      "an object at graphs[0].logicalDefinitionAxioms[0].restrictions[0]"));
  EXPECT_TRUE(has(refusalOf(R"({"graphs": {}})"), "expected a list at graphs"));
  EXPECT_TRUE(has(refusalOf("{\"graphs\":\n [,]}"), "f:2:3: "));
  EXPECT_TRUE(has(refusalOf(R"({"graphs": [)"), "cut off"));
}

}  // namespace
}  // namespace starframe::test
