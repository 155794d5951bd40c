#include <random>

#include "reading.hpp"
#include "round_trip.hpp"

namespace starframe::test {
namespace {

TEST(Writers, LoseNothing) {
  for (const char* name : {"library.ofn", "awkward.ofn", "rules.ofn", "anatomy.obo"}) {
    const Ontology ontology = parseOntology(sample(name));
    for (const Syntax syntax : kSyntaxes) {
      Warnings warnings;
      const std::string text = written(ontology, {syntax});
      EXPECT_EQ(difference(ontology, parseOntology(text, warnings.options()), syntax), "") << text;
      EXPECT_EQ(warnings.text, "") << text;
    }
  }
}

TEST(Writers, KeepCarriageReturnsAndTellAnonymousIndividualsApart) {
  const Ontology ontology =
      parseOntology(turtle("_:a rdfs:label 'x\\r\\ny\\r' ; owl:differentFrom _:1 , _:axiom ."));
  for (const Syntax syntax : kSyntaxes) {
    const Ontology again = parseOntology(written(ontology, {syntax}));
    EXPECT_EQ(difference(ontology, again, syntax), "");
    EXPECT_EQ(meaningOf(again).size(), 2U);
  }
}

TEST(Writers, KeepTheAnnotationsOfAManchesterRuleInOneComment) {
  const Ontology ontology =
      parseOntology(functional("DLSafeRule(Annotation(rdfs:comment \"two\nlines \\\\n\") Body(ClassAtom(:A "
                               ":a)) Head(ClassAtom(:B :a)))"));
  const std::string text = written(ontology, {Syntax::Manchester});
  EXPECT_TRUE(has(text, R"(Rule: #: Annotations: rdfs:comment "two\nlines \\n")"));
  EXPECT_EQ(difference(ontology, parseOntology(text), Syntax::Manchester), "");
}

TEST(Writers, ManchesterDeclaresNothingForAnIriThatIsOnlyAnnotated) {
  const Ontology ontology = parseOntology(functional(
      "AnnotationAssertion(Annotation(rdfs:comment \"why\") rdfs:label :ann \"two\nlines \\\\n\")"
      "AnnotationAssertion(rdfs:seeAlso :ann :bob) SubClassOf(ObjectUnionOf(:A :B) ObjectComplementOf(:C))"
      "AnnotationAssertion(rdfs:label :A \"\n#: <urn:x> Annotations: rdfs:label <urn:y>\n\")"));
  const Ontology again = parseOntology(written(ontology, {Syntax::Manchester}));
  EXPECT_EQ(difference(ontology, again, Syntax::Manchester), "");
  for (const std::string& axiom : everythingIn(again))
    EXPECT_FALSE(axiom.starts_with("Declaration") && has(axiom, "ann")) << axiom;
}

TEST(Writers, ManchesterGivesAnAnonymousValueTheFrameThatTheOwlApiNeeds) {
  const Ontology ontology = parseOntology(functional(
      "Declaration(Annotation(rdfs:seeAlso _:y) Class(:A)) AnnotationAssertion(rdfs:seeAlso :A _:x)"));
  const std::string text = written(ontology, {Syntax::Manchester});
  EXPECT_NE(text.find("Individual: _:"), text.rfind("Individual: _:")) << text;
  EXPECT_EQ(difference(ontology, parseOntology(text), Syntax::Manchester), "");
}

TEST(Writers, TheOrderOfAxiomsDoesNotMatter) {
  Ontology ontology = parseOntology(sample("awkward.ofn"));
  std::mt19937 dice(1);  // NOLINT(cert-msc51-cpp): a test is repeatable
  for (const Syntax syntax : kSyntaxes) {
    const std::string text = written(ontology, {syntax});
    ontology.axioms.push_back(ontology.axioms.front());
    std::ranges::shuffle(ontology.axioms, dice);
    EXPECT_EQ(written(ontology, {syntax}), text);
  }
}

TEST(Writers, ANewAxiomChangesNoOtherLine) {
  const std::string text = sample("awkward.ofn");
  const std::string more = text.substr(0, text.rfind(')')) +
                           "SubObjectPropertyOf(Annotation(rdfs:label \"new\") :q ObjectInverseOf(:p)))";
  for (const Syntax syntax : {Syntax::RdfXml, Syntax::Turtle}) {
    const std::string after = written(parseOntology(more), {syntax});
    std::istringstream before(written(parseOntology(text), {syntax}));
    for (std::string line; std::getline(before, line);)
      EXPECT_TRUE(has(after, line.substr(0, line.rfind(" ."))));
  }
}

TEST(Writers, DeclareEveryName) {
  std::ostringstream text;
  writeFunctional(
      parseOntology(functional("SubClassOf(Annotation(:n \"x\") owl:Thing DataHasValue(:d \"1\"^^xsd:int))")),
      text);
  EXPECT_TRUE(
      has(text.str(),
          "Ontology(\nDeclaration(DataProperty(:d))\nDeclaration(AnnotationProperty(:n))\nSubClassOf("));
}

TEST(Writers, NameThePathsThatASyntaxLacks) {
  const Ontology ontology = parseOntology(
      functional("SubClassOf(:A ObjectSomeValuesFrom(ObjectTransitiveClosure(ObjectInverseOf(:p)) :B))"
                 "ObjectPropertyRange(ObjectReflexiveTransitiveClosure(ObjectPropertyChain(:p "
                 "ObjectPropertyUnionOf(:q :r))) :B)"));
  EXPECT_EQ(meaningOf(parseOntology(written(ontology, {Syntax::OwlXml}))), meaningOf(ontology));
  for (const Syntax syntax : {Syntax::RdfXml, Syntax::Turtle, Syntax::Manchester}) {
    Axioms read;
    Ontology again = parseOntology(written(ontology, {syntax}));
    again.prefixes = ontology.prefixes;
    for (std::string axiom : meaningOf(again)) {
      for (std::size_t at = axiom.find("<urn:starframe:path:"); at != std::string::npos;
           at = axiom.find("<urn:starframe:path:"))
        axiom.replace(at, axiom.find('>', at) + 1 - at, "N");
      read.insert(axiom);
    }
    EXPECT_EQ(
        read,
        (Axioms{"SubClassOf(:A ObjectSomeValuesFrom(ObjectInverseOf(N) :B))", "ObjectPropertyRange(N :B)",
                "AnnotationAssertion(<urn:starframe:transitiveClosureOf> N :p)",
                "AnnotationAssertion(<urn:starframe:closed> N \"true\"^^xsd:boolean)",
                "SubObjectPropertyOf(:p N)", "SubObjectPropertyOf(:q N)", "SubObjectPropertyOf(:r N)",
                "SubObjectPropertyOf(N N)", "SubObjectPropertyOf(ObjectPropertyChain(:p N) N)",
                "TransitiveObjectProperty(N)", "ReflexiveObjectProperty(N)"}));
  }
}

TEST(Writers, WhatCannotBeWrittenIsAnErrorAndWritesNothing) {
  for (const auto& [axioms, syntax, reason] : std::vector<std::tuple<std::string, Syntax, std::string>>{
           {"ObjectPropertyRange(ObjectPropertyTest(:A) :B)", Syntax::Turtle, "have ObjectPropertyTest"},
           {"SubObjectPropertyOf(:p ObjectPropertyUnionOf(:q :r))", Syntax::Manchester,
            "below ObjectPropertyUnionOf"},
           {"ObjectPropertyAssertion(<http://t/1> :a :b) ClassAssertion(:A :a)", Syntax::RdfXml,
            "does not end in an XML name"},
           {"AnnotationAssertion(rdfs:label :A \"\x01\")", Syntax::OwlXml, "U+0001"},
           {"AnnotationAssertion(rdfs:subClassOf :A :B)", Syntax::Turtle, "a word of the language"},
           {"AnnotationAssertion(:p :a :b) FunctionalObjectProperty(:p)", Syntax::RdfXml,
            "would be read as a logical axiom"},
           {"FunctionalDataProperty(:p) FunctionalObjectProperty(:p)", Syntax::Turtle,
            "both a data and an object property"},
           {"DLSafeRule(Body(BuiltInAtom(:near Variable(:x) Variable(:y))) Head())", Syntax::Manchester,
            "read as a class or a property"},
           {"ObjectPropertyRange(:p :A) DataPropertyRange(:d :A)", Syntax::Turtle,
            "both a class and a datatype"},
           {"EquivalentClasses(:A xsd:int)", Syntax::RdfXml, "both a class and a datatype"},
           {"SubClassOf(:A owl:nothing)", Syntax::Turtle, "a misspelt word"},
           {"Declaration(Class(<A>))", Syntax::OwlXml, "is relative"},
           {"DescriptionGraph(:G)", Syntax::Functional, "--ignore-unsupported"}}) {
    std::ostringstream out;
    const Ontology ontology = parseOntology(functional(axioms), {}, "f");
    const WriteOptions options{syntax};
    const std::string message = failureOf([&] { writeOntology(ontology, out, options, Budget()); });
    EXPECT_TRUE(has(message, "f:2:1: this cannot be written in "));
    EXPECT_TRUE(has(message, reason));
    EXPECT_EQ(out.str(), "");
  }
}

}  // namespace
}  // namespace starframe::test
