#include "syntax/profile.hpp"

#include <gtest/gtest.h>

#include "axioms.hpp"

namespace starframe {
namespace {

std::string outsideEl(const std::string& axiom) {
  const Ontology ontology = testing::ontologyOf(axiom);
  std::string constructs;
  for (const Axiom& each : ontology.axioms) constructs += whyNotInEl(*ontology.terms, each.term);
  return constructs;
}

TEST(ElProfile, HasItsGrammar) {
  for (const char* axiom : {"sub(and(:A some(:r one(:a))) self(:r))", "subrole(chain(:r :s) :r)", "trans(:r)",
                            "DisjointClasses(:A :B)", "FunctionalDataProperty(:p)", "HasKey(:A (:r) (:p))",
                            "DataPropertyRange(:p xsd:integer)", R"(DataPropertyAssertion(:p :a "x"@en))",
                            R"(AnnotationAssertion(rdfs:label :A "1"^^xsd:boolean))"})
    EXPECT_EQ(outsideEl(axiom), "") << axiom;
}

TEST(ElProfile, NamesTheConstructThatItLacks) {
  EXPECT_EQ(outsideEl("sub(:A some(:r or(:B :C)))"), "ObjectUnionOf");
  EXPECT_EQ(outsideEl("subrole(chain(:r inv(:s)) :r)"), "ObjectInverseOf");
  EXPECT_EQ(outsideEl("sub(:A some(chain(:r :s) :B))"), "a path in place of a property");
  EXPECT_EQ(outsideEl("sub(:A one(:a :b))"), "ObjectOneOf with several members");
  EXPECT_EQ(outsideEl("fun(:r)"), "FunctionalObjectProperty");
  EXPECT_EQ(outsideEl("is(:A _:x)"), "an anonymous individual");
  EXPECT_EQ(outsideEl(testing::closed(":r")), "a starframe annotation");
  EXPECT_EQ(outsideEl(R"(DataPropertyAssertion(:p :a "1"^^xsd:float))"),
            "the datatype <http://www.w3.org/2001/XMLSchema#float>");
}

}  // namespace
}  // namespace starframe
