#include "tableau/deciding.hpp"
#include "tableau/worlds.hpp"

namespace starframe::testing {
namespace {

// Tries all worlds of two elements over A0, a0, r0, r3 and r4. Those of one element are among them, doubled.
bool hasModelOfTwo(const std::vector<Statement>& axioms) {
  World world{.size = 2};
  for (unsigned bits = 0; bits < 1U << 14; ++bits) {
    unsigned rest = bits;
    const auto next = [&] { return std::exchange(rest, rest >> 2) & 3U; };
    world.classes[0] = next();
    for (const unsigned role : {0U, 3U, 4U}) world.roles[role] = {next(), next()};
    if (std::ranges::all_of(axioms, [&](const Statement& axiom) { return axiom.in(world); })) return true;
  }
  return false;
}

TEST(RoleUnions, AgreeWithBruteForce) {
  Author author({.classes = 1,
                 .roles = {0, 0, 3, 4},
                 .individuals = 1,
                 .maxCount = 0,
                 .nominals = false,
                 .beyondShoiq = false});
  int refutedByTheUnion = 0;
  for (int round = 0; round < 600 && refutedByTheUnion < 6 && !HasFailure(); ++round) {
    const Statement inclusion = author.roleInclusion(1 + author.below(3), {0}, {3, 4});
    std::vector<Statement> axioms;
    // Grows the assertions until the union makes a difference.
    for (int attempt = 0; attempt < 30; ++attempt) {
      axioms.push_back(author.assertion(3));
      if (isConsistent(textOf(axioms) + inclusion.text)) continue;
      if (isConsistent(textOf(axioms))) {
        ++refutedByTheUnion;
        axioms.push_back(inclusion);
        EXPECT_FALSE(hasModelOfTwo(axioms)) << textOf(axioms);
        break;
      }
      axioms.pop_back();
    }
  }
  EXPECT_EQ(refutedByTheUnion, 6);
}

TEST(RoleUnions, KeepAPlantedModel) {
  Author author({.roles = {0, 1, 2, 3, 4}, .beyondShoiq = false});
  for (int round = 0; round < 100; ++round) {
    World world = author.world();
    const Statement inclusion = author.roleInclusion(1 + author.below(3), {0, 1, 2}, {3, 4});
    while (!inclusion.in(world))
      world.roles[3 + author.below(2)][author.below(world.size)] |= 1U << author.below(world.size);
    std::vector<Statement> axioms{inclusion};
    while (axioms.size() < 10) {
      if (Statement axiom = author.axiom(); axiom.in(world)) axioms.push_back(std::move(axiom));
    }
    ASSERT_EQ(Problem(textOf(axioms)).decide(false).verdict, Verdict::Consistent) << textOf(axioms);
  }
}

constexpr std::string_view kUnion =
    "SubObjectPropertyOf(ObjectPropertyChain(:p :p) ObjectPropertyUnionOf(:s :t))";

TEST(RoleUnions, AreChosenForEachPair) {
  const std::string shared =
      std::string(kUnion) +
      "ObjectPropertyAssertion(:p :a :b) ObjectPropertyAssertion(:p :o :b) ObjectPropertyAssertion(:p :b :c)"
      "ClassAssertion(ObjectAllValuesFrom(:s owl:Nothing) :a) ClassAssertion(ObjectAllValuesFrom(:t "
      "owl:Nothing) :o)";
  EXPECT_TRUE(isConsistent(shared));
  EXPECT_FALSE(isConsistent(shared + "SameIndividual(:a :o)"));
  EXPECT_FALSE(
      isConsistent(shared + "ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:t) ObjectOneOf(:o)) :c)"));
}

TEST(RoleUnions, AreConfirmedInAnInfiniteFrame) {
  Problem problem(std::string(kUnion) + "SubClassOf(owl:Thing ObjectSomeValuesFrom(:p owl:Thing))");
  const EngineResult result = problem.decide(true);
  ASSERT_EQ(result.verdict, Verdict::Consistent);
  EXPECT_EQ(problem.objection(*result.model), "");
}

TEST(RoleUnions, RefuseWhatThePaperRulesOutAndQuoteBothAxioms) {
  for (const std::string axiom :
       {"TransitiveObjectProperty(:s)", "SymmetricObjectProperty(:t)", "SubObjectPropertyOf(:s :q)",
        "InverseObjectProperties(:q :s)", "FunctionalObjectProperty(:s)", "DisjointObjectProperties(:q :t)",
        "SubObjectPropertyOf(ObjectInverseOf(:s) ObjectPropertyUnionOf(:u :v))",
        "SubClassOf(:A ObjectMaxCardinality(1 ObjectInverseOf(:t)))", "SubClassOf(:A ObjectHasSelf(:t))",
        "ObjectPropertyRange(ObjectTransitiveClosure(:s) :A)", "HasKey(:A (:s) ())"}) {
    try {
      const Problem problem(std::string(kUnion) + axiom);
      ADD_FAILURE() << axiom;
    } catch (const OutsideLogic& error) {
      EXPECT_NE(std::string(error.what()).find(axiom), std::string::npos) << error.what();
      EXPECT_NE(std::string(error.what()).find(kUnion), std::string::npos) << error.what();
    }
  }
}

}  // namespace
}  // namespace starframe::testing
