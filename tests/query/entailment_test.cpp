#include "library_helpers.hpp"

namespace starframe::api {
namespace {

// The conclusion follows from `base` with `needed`, and not from `base` alone.
struct EntailmentCase {
  const char* base;
  const char* needed;
  const char* conclusion;
};

// clang-format off
const EntailmentCase kEntailmentCases[] = {
    {"SubClassOf(:A :B)", "SubClassOf(:B :C)", "SubClassOf(:A :C)"},
    {"SubClassOf(:A :B) SubClassOf(:B :C)", "SubClassOf(:C :A)", "EquivalentClasses(:A :B :C)"},
    {"DisjointClasses(:A :B) DisjointClasses(:B :C)", "DisjointClasses(:C :A)", "DisjointClasses(:A :B :C)"},
    {"EquivalentClasses(:A ObjectUnionOf(:B :C))", "DisjointClasses(:B :C)", "DisjointUnion(:A :B :C)"},
    {"SubObjectPropertyOf(:p :q)", "TransitiveObjectProperty(:q)", "SubObjectPropertyOf(ObjectPropertyChain(:p :p) :q)"},
    {"", "SubObjectPropertyOf(:p :q)", "SubObjectPropertyOf(:p ObjectPropertyUnionOf(:r :q))"},
    {"SubObjectPropertyOf(:p :q)", "SubObjectPropertyOf(:q :p)", "EquivalentObjectProperties(:p :q)"},
    {"ObjectPropertyRange(:p :A) ObjectPropertyRange(:q :B)", "DisjointClasses(:A :B)", "DisjointObjectProperties(:p :q)"},
    {"EquivalentObjectProperties(:p :q)", "SymmetricObjectProperty(:p)", "InverseObjectProperties(:p :q)"},
    {"ObjectPropertyRange(:q :A)", "InverseObjectProperties(:p :q)", "ObjectPropertyDomain(:p :A)"},
    {"ObjectPropertyRange(:q :A)", "SubObjectPropertyOf(:p :q)", "ObjectPropertyRange(:p :A)"},
    {"TransitiveObjectProperty(:p)", "ObjectPropertyRange(:p ObjectOneOf(:a))", "FunctionalObjectProperty(:p)"},
    {"InverseObjectProperties(:p :q)", "FunctionalObjectProperty(:q)", "InverseFunctionalObjectProperty(:p)"},
    {"SubClassOf(owl:Thing ObjectSomeValuesFrom(:p owl:Thing)) TransitiveObjectProperty(:p)", "SymmetricObjectProperty(:p)", "ReflexiveObjectProperty(:p)"},
    {"", "AsymmetricObjectProperty(:p)", "IrreflexiveObjectProperty(:p)"},
    {"", "InverseObjectProperties(:p :p)", "SymmetricObjectProperty(:p)"},
    {"IrreflexiveObjectProperty(:p) ObjectPropertyDomain(:p :A)", "ObjectPropertyRange(:p ObjectComplementOf(:A))", "AsymmetricObjectProperty(:p)"},
    {"TransitiveObjectProperty(:q) SubObjectPropertyOf(:p :q)", "SubObjectPropertyOf(:q :p)", "TransitiveObjectProperty(:p)"},
    {"DataPropertyRange(:d DataOneOf(\"1\"^^xsd:int)) DataPropertyDomain(:d :A)", "SubClassOf(:A DataHasValue(:e \"1\"^^xsd:byte))", "SubDataPropertyOf(:d :e)"},
    {"SubDataPropertyOf(:d :e)", "SubDataPropertyOf(:e :d)", "EquivalentDataProperties(:d :e)"},
    {"DataPropertyRange(:d xsd:int)", "DataPropertyRange(:e xsd:string)", "DisjointDataProperties(:d :e)"},
    {"DataPropertyDomain(:e :A)", "SubDataPropertyOf(:d :e)", "DataPropertyDomain(:d :A)"},
    {"DataPropertyRange(:d xsd:integer)", "DataPropertyRange(:d xsd:byte)", "DataPropertyRange(:d xsd:short)"},
    {"DataPropertyRange(:d xsd:nonNegativeInteger)", "DataPropertyRange(:d xsd:nonPositiveInteger)", "FunctionalDataProperty(:d)"},
    {"SubClassOf(:A :B)", "HasKey(:B (:p) ())", "HasKey(:A (:p :q) ())"},
    {"HasKey(:B () (:e)) SubClassOf(:A :B)", "SubDataPropertyOf(:d :e)", "HasKey(:A () (:d))"},
    // No key is needed where a value tells who has it.
    {"SubClassOf(DataSomeValuesFrom(:d xsd:integer) ObjectOneOf(:a)) SubClassOf(DataHasValue(:d \"x\") ObjectOneOf(:b))",
     "DataPropertyRange(:d DataUnionOf(xsd:int DataOneOf(\"x\")))", "HasKey(owl:Thing () (:d))"},
    {"ObjectPropertyAssertion(:p :c :a) ObjectPropertyAssertion(:p :c :b)", "FunctionalObjectProperty(:p)", "SameIndividual(:a :b)"},
    {"DifferentIndividuals(:a :b) DifferentIndividuals(:a :c)", "DifferentIndividuals(:b :c)", "DifferentIndividuals(:a :b :c)"},
    {"ClassAssertion(:A :a)", "ClassAssertion(ObjectComplementOf(:A) :b)", "DifferentIndividuals(:a :b)"},
    {"ClassAssertion(:A :a)", "SubClassOf(:A :B)", "ClassAssertion(:B :a)"},
    {"ObjectPropertyAssertion(:p :a :b)", "SymmetricObjectProperty(:p)", "ObjectPropertyAssertion(:p :b :a)"},
    {"ObjectPropertyAssertion(:p :a :b)", "AsymmetricObjectProperty(:p)", "NegativeObjectPropertyAssertion(:p :b :a)"},
    {"", "DataPropertyAssertion(:d :a \"01\"^^xsd:int)", "DataPropertyAssertion(:d :a \"1.0\"^^xsd:decimal)"},
    {"", "DataPropertyRange(:d xsd:int)", "NegativeDataPropertyAssertion(:d :a \"one\")"},
    // Closure.
    {"ObjectPropertyAssertion(:p :a :b)", "ObjectPropertyAssertion(:p :b :c)", "ObjectPropertyAssertion(ObjectTransitiveClosure(:p) :a :c)"},
    {"", "SubClassOf(:A ObjectAllValuesFrom(:p :A))", "SubClassOf(:A ObjectAllValuesFrom(ObjectTransitiveClosure(:p) :A))"},
    {"", "TransitiveObjectProperty(:p)", "SubObjectPropertyOf(ObjectTransitiveClosure(:p) :p)"},
    {"TransitiveObjectProperty(:q) SubObjectPropertyOf(:p :q)", "EquivalentObjectProperties(:q ObjectTransitiveClosure(:p))",
     "AnnotationAssertion(<urn:starframe:transitiveClosureOf> :q :p)"},
    // Anonymous individuals.
    {"SubClassOf(:A ObjectSomeValuesFrom(:p :B))", "ClassAssertion(:A :a)", "ObjectPropertyAssertion(:p _:x _:y) ClassAssertion(:B _:y)"},
    {"ClassAssertion(ObjectSomeValuesFrom(:p :A) :a) ClassAssertion(ObjectSomeValuesFrom(:p :B) :a)", "FunctionalObjectProperty(:p)",
     "ObjectPropertyAssertion(:p :a _:x) ClassAssertion(:A _:x) ClassAssertion(:B _:x)"},
    {"ObjectPropertyAssertion(:p :a :c) ObjectPropertyAssertion(:q :d :b)", "SameIndividual(:c :d)",
     "ObjectPropertyAssertion(:p :a _:x) ObjectPropertyAssertion(:q _:x :b)"},
    {"", "DataPropertyAssertion(:d _:y \"v\")", "DataPropertyAssertion(:d _:x \"v\")"},
};
// clang-format on

TEST(Entailment, EveryKindOfAxiomFollowsExactlyWhenItShould) {
  for (const auto& [base, needed, conclusion] : kEntailmentCases) {
    const Document document = Document::axioms(conclusion);
    EXPECT_EQ(reasonerOf(std::string(base) + " " + needed).entails(document).answer, Answer::Yes)
        << conclusion;
    const Entailment without = reasonerOf(base).entails(document);
    EXPECT_EQ(without.answer, Answer::No) << conclusion;
    EXPECT_FALSE(without.failed.empty());
  }
}

TEST(Entailment, ComparesDatatypeDefinitionsByValue) {
  Reasoner reasoner = reasonerOf("DatatypeDefinition(:bit DataOneOf(\"0\"^^xsd:int \"1\"^^xsd:int))");
  const auto upTo = [&](const std::string& most) {
    return reasoner
        .entails(Document::axioms(
            "DatatypeDefinition(:bit DatatypeRestriction(xsd:unsignedByte xsd:maxInclusive \"" + most +
            "\"^^xsd:int))"))
        .answer;
  };
  EXPECT_EQ(upTo("1"), Answer::Yes);
  EXPECT_EQ(upTo("2"), Answer::No);
}

TEST(Entailment, AKeyFailsOnValuesThatNoLiteralNames) {
  Reasoner reasoner =
      reasonerOf("DataPropertyRange(:d DataIntersectionOf(owl:real DataComplementOf(owl:rational)))");
  EXPECT_EQ(reasoner.entails(Document::axioms("HasKey(owl:Thing () (:d))")).answer, Answer::No);
}

TEST(Entailment, AnInconsistentOntologyEntailsEverythingAndAnyEntailsNothing) {
  EXPECT_EQ(
      reasonerOf("ClassAssertion(owl:Nothing :a)").entails(Document::axioms("SubClassOf(:A :B)")).answer,
      Answer::Yes);
  EXPECT_EQ(reasonerOf("").entails(Document::axioms("Declaration(Class(:A))")).answer, Answer::Yes);
}

TEST(Entailment, RefusalsQuoteTheConclusion) {
  Reasoner reasoner = reasonerOf("TransitiveObjectProperty(:p)");
  const auto refusal = [&](const char* conclusion) {
    return refusalOf([&] { reasoner.entails(Document::axioms(conclusion)); });
  };
  EXPECT_CONTAINS(refusal("SubClassOf(:A ObjectMaxCardinality(1 :p))"),
                  "<axioms>:1:1: SubClassOf(:A ObjectMaxCardinality(1 :p))");
  EXPECT_CONTAINS(refusal("ObjectPropertyAssertion(:p _:x _:y) ObjectPropertyAssertion(:p _:y _:x)"),
                  "form a cycle");
  EXPECT_CONTAINS(refusal("SameIndividual(_:x :a)"), "anonymous individual");
}

}  // namespace
}  // namespace starframe::api
