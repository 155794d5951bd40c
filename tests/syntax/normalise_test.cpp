#include "syntax/normalise.hpp"

#include <gtest/gtest.h>

#include "axioms.hpp"
#include "syntax/features.hpp"
#include "syntax/role_table.hpp"

namespace starframe::testing {
namespace {

const std::string kDefinition =
    "Declaration(ObjectProperty(:t)) Declaration(ObjectProperty(:r)) "
    "AnnotationAssertion(<urn:starframe:transitiveClosureOf> :t :r)\n";

std::string refusal(const std::string& axioms) {
  try {
    normalise(ontologyOf(axioms), Budget());
    return {};
  } catch (const OutsideLogic& error) {
    return error.what();
  }
}

Features features(const std::string& axioms) { return featuresOf(normalise(ontologyOf(axioms), Budget())); }

// Each letter of `word` is a property, and a capital its inverse.
bool implies(const std::string& axioms, const std::string& word, char property) {
  const Ontology ontology = ontologyOf(axioms);
  const RoleTable table(ontology);
  const auto role = [&](char letter) {
    const Role name = table.role(ontology.terms->findLeaf(
        Kind::ObjectProperty, std::string("urn:t#") + static_cast<char>(std::tolower(letter))));
    return std::isupper(letter) != 0 ? inverse(name) : name;
  };
  const Automaton& automaton = table.box().automaton(role(property));
  std::vector<State> states{Automaton::kInitial};
  for (const char letter : word) {
    for (const State state : std::exchange(states, {})) {
      for (const auto& [step, target] : automaton.states[state].transitions) {
        if (table.box().isSubRole(role(letter), step)) states.push_back(target);
      }
    }
  }
  return std::ranges::any_of(states, [&](State state) { return automaton.states[state].accepting; });
}

TEST(Concepts, ComplementsAreInNegationNormalForm) {
  Concepts concepts;
  const Concept a = concepts.name(ConceptName(0));
  const Concept counted = concepts.atLeast(3, Role(0), a);
  const Concept both = concepts.conjunction({concepts.some(Role(0), a), counted});
  EXPECT_EQ(negate(both),
            concepts.disjunction({concepts.atMost(2, Role(0), a), concepts.all(Role(0), negate(a))}));
  EXPECT_EQ(concepts.filler(negate(counted)), a);
  EXPECT_EQ(concepts.conjunction({a, negate(a)}), Concepts::kBottom);
}

TEST(RoleAutomata, AcceptExactlyTheImpliedPaths) {
  const std::string box = "subrole(chain(:l :p) :l) trans(:p) subrole(:d :p) subrole(chain(:q :l) :l)";
  for (const char* word : {"l", "lp", "lddp", "qqld"}) EXPECT_TRUE(implies(box, word, 'l')) << word;
  for (const char* word : {"", "p", "pl", "ll", "lq", "lP"}) EXPECT_FALSE(implies(box, word, 'l')) << word;
  EXPECT_TRUE(implies(box, "DPLQ", 'L'));
  EXPECT_TRUE(implies("SymmetricObjectProperty(:r) subrole(chain(:r :s) :r)", "SRs", 'r'));
  EXPECT_TRUE(implies(kDefinition + "subrole(:t :s)", "rrr", 's'));
  EXPECT_FALSE(implies(kDefinition + "subrole(:t :s)", "ss", 's'));
}

TEST(RoleAutomata, AreMinimal) {
  const RoleTable table(ontologyOf("trans(:r) trans(:s) EquivalentObjectProperties(:r :s) subrole(:q :r)"));
  EXPECT_EQ(table.box().automaton(Role(0)).states.size(), 2U);
}

TEST(Restrictions, WhatADefinitionImpliesIsAccepted) {
  EXPECT_EQ(
      refusal(kDefinition + "trans(:t) subrole(:r :t) subrole(:q :r) subrole(:q :t) subrole(chain(:r :t) :t)"
                            "InverseObjectProperties(:u :t) InverseObjectProperties(:c :r) subrole(:c :u) "
                            "subrole(plus(:q) :t)"),
      "");
}

TEST(Restrictions, RefusalsQuoteEveryAxiomInvolved) {
  for (const char* axiom : {"subrole(:s :t)", "fun(:t)", "SymmetricObjectProperty(:t)",
                            "ReflexiveObjectProperty(:t)", "is(min(2 :t) :a)"}) {
    const std::string message = refusal(kDefinition + axiom);
    EXPECT_TRUE(message.starts_with("test.ofn:2:1: ")) << message;
    EXPECT_NE(message.find("transitiveClosureOf"), std::string::npos) << message;
  }
  const std::string counted = refusal("trans(:q)\nsubrole(:q :r)\nfun(:r)");
  for (const char* part : {"TransitiveObjectProperty(:q)", "test.ofn:2:1: SubObjectPropertyOf(:q :r)",
                           "test.ofn:3:1: Functional"}) {
    EXPECT_NE(counted.find(part), std::string::npos) << counted;
  }
  EXPECT_NE(refusal("subrole(chain(:r :s) :s) subrole(chain(:s :r) :r)").find("not regular"),
            std::string::npos);
  EXPECT_NE(
      refusal("AnnotationAssertion(<urn:starframe:transitiveClosureOf> :t :typo) trans(:t)").find(":typo"),
      std::string::npos);
}

TEST(Restrictions, PathsAreNeitherCountedNorInTheHierarchy) {
  for (const char* axiom :
       {"is(min(2 chain(:r :s)) :a)", "fun(either(:r :s))", "is(self(test(:A)) :a)", "subrole(star(:r) :s)",
        "subrole(:s chain(:r :r))", "trans(either(:r :s))", "HasKey(:A (chain(:r :s)) ())"}) {
    EXPECT_NE(refusal(axiom).find("path expression"), std::string::npos) << axiom;
  }
  EXPECT_EQ(refusal("trans(:r) is(and(min(1 :r) min(0 :r) max(0 :r :A) ObjectExactCardinality(0 :r :B)) :a)"),
            "");
  EXPECT_NE(refusal("trans(:r) is(ObjectExactCardinality(1 :r) :a)"), "");
}

TEST(Restrictions, ARefusedClosureOffersToClose) {
  EXPECT_NE(refusal(kDefinition + "subrole(:s :t)").find("--closed :t"), std::string::npos);
  EXPECT_EQ(refusal(closed(":t") + "subrole(:s :t) subrole(:r :t) trans(:t)"), "");
  EXPECT_NE(refusal("AnnotationAssertion(<urn:starframe:closed> :typo \"true\")").find(":typo"),
            std::string::npos);
  EXPECT_NE(refusal("trans(:t) AnnotationAssertion(<urn:starframe:closed> :t \"yes\")").find("true or false"),
            std::string::npos);
}

TEST(Normalise, PairsEachEqualIndividualWithTheFirst) {
  const KnowledgeBase kb = normalise(
      ontologyOf("is(:A :a) is(:A :b) SameIndividual(:c :d) SameIndividual(:d :b :c) SameIndividual(:a :a)"),
      Budget());
  const Individual b(1);
  EXPECT_EQ(kb.sameIndividuals, (std::vector{std::pair(b, Individual(2)), std::pair(b, Individual(3))}));
  EXPECT_TRUE(std::ranges::equal(kb.firstEquals(), std::vector{Individual(0), b, b, b}));
}

TEST(Features, FollowPolarity) {
  EXPECT_TRUE(features(closed(":t") + "edge(:t :a :b)").eventualities);
  EXPECT_FALSE(features(closed(":t") + "sub(:A all(:t :B))").eventualities);
  EXPECT_FALSE(features("sub(:A some(either(:r chain(:s test(:B))) :B))").eventualities);
  EXPECT_TRUE(features("sub(:A some(plus(:r) :B))").eventualities);
  EXPECT_FALSE(features("sub(some(plus(:r) :B) :A)").eventualities);
  EXPECT_TRUE(features("is(max(1 :s all(plus(:r) :B)) :a)").eventualities);
  EXPECT_FALSE(features("edge(:r :a :b) NegativeObjectPropertyAssertion(:r :b :a)").nominals);
  EXPECT_TRUE(features("edge(plus(:r) :a :b) inj(:r)").undecided());
}

}  // namespace
}  // namespace starframe::testing
