#include "reading.hpp"

namespace starframe::test {
namespace {

// The values that ":a :d …" gives, with :d a data property.
std::string valuesIn(const std::string& objects) {
  const Ontology ontology = parseOntology(turtle(":d a owl:DatatypeProperty . :a :d " + objects));
  std::string values;
  for (const Axiom& axiom : std::span(ontology.axioms).subspan(1))
    values += printTerm(*ontology.terms, ontology.terms->argument(axiom.term, 2), ontology.prefixes) + ' ';
  return values;
}

TEST(Turtle, AFullStopEndsANumberUnlessDigitsFollow) {
  EXPECT_EQ(valuesIn("5."), "\"5\"^^xsd:integer ");
  EXPECT_EQ(
      valuesIn("5.0, -.5, 1.e2, +1E-3, true."),
      R"("5.0"^^xsd:decimal "-.5"^^xsd:decimal "1.e2"^^xsd:double "+1E-3"^^xsd:double "true"^^xsd:boolean )");
  EXPECT_EQ(valuesIn("'x'@en-GB."), "\"x\"@en-gb ");
}

TEST(Turtle, QuotesAndEscapesInStrings) {
  EXPECT_EQ(valuesIn("\"\"\"a\"\\tb\"\"\\\"\n\"\"\" ."), "\"a\\\"\tb\\\"\\\"\\\"\n\" ");
  EXPECT_EQ(valuesIn(R"('''it's''', '', "\u00E9\U0001F600\uD83D\uDE00" .)"), "\"it's\" \"\" \"é😀😀\" ");
}

TEST(Turtle, AnEscapeThatIsNoCharacterGetsAWarning) {
  Warnings warnings;
  parseOntology(turtle(R"(:a rdfs:label "\uD83D" .)"), warnings.options());
  EXPECT_TRUE(has(warnings.text, "is no character"));
}

TEST(Turtle, Names) {
  EXPECT_EQ(meaningOf(parseOntology(
                "PREFIX true-x: <urn:t:> base <http://h/> prefix a: <x/> PREFIX : <urn:t:>\n"
                "a:a a true-x:A.b, :1%20\\~:, <\\uD83D\\uDE00>;; a :B.#c\r_:B1 a :B . _:b1 a :B .")),
            (Axioms{"ClassAssertion(<urn:t:A.b> a:a)", "ClassAssertion(<urn:t:1%20~:> a:a)",
                    "ClassAssertion(<http://h/😀> a:a)", "ClassAssertion(true-x:B a:a)",
                    "ClassAssertion(true-x:B _:B1)", "ClassAssertion(true-x:B _:b1)"}));
}

TEST(Turtle, WhatIsMalformedIsRefused) {
  for (const char* text :
       {":a :b .", "[] .", ":a :b 'x\ny' .", ":a :b '\\q' .", ":a :b :c :d .", "'x' :b :c .", ":a _:b :c .",
        ":a :b [ :c :d .", ":a :b <x\ny> .", ":a :b “x” .", ":a :b 1x .", "@prefix x: <urn:x> :a :b :c ."}) {
    EXPECT_TRUE(has(refusalOf(turtle(text) + '\n'), "malformed Turtle")) << text;
  }
}

}  // namespace
}  // namespace starframe::test
