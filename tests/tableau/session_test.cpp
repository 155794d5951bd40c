#include "tableau/session.hpp"

#include "tableau/deciding.hpp"
#include "tableau/worlds.hpp"

namespace starframe::testing {
namespace {

// Whether a new run, with no caches, finds the assertion consistent. An invalid individual is a new one.
bool consistentAfresh(Problem& problem, Individual individual, const std::vector<Concept>& members) {
  KnowledgeBase kb = problem.kb;
  if (!individual.valid()) individual = kb.individuals.add();
  for (const Concept member : members) kb.conceptAssertions.push_back({individual, member});
  return decideByTableau(kb, {problem.budget, problem.statistics}).verdict == Verdict::Consistent;
}

bool satisfiable(Tester& tester, const std::vector<Concept>& conjuncts) {
  Assumptions assumptions;
  for (const Concept conjunct : conjuncts) assumptions.members.push_back({{}, conjunct});
  return tester.admits(assumptions, false);
}

// The certain names are entailed, and the element can be outside all names that are not listed at once.
void expectRightNames(Problem& problem, Individual individual, const std::vector<Concept>& given,
                      const ElementNames& names) {
  std::vector<Concept> outside = given;
  for (const ConceptName name : problem.kb.classes.ids()) {
    std::vector<Concept> denied = given;
    denied.push_back(negate(problem.kb.concepts.name(name)));
    if (containsSorted(names.certain, name)) {
      EXPECT_FALSE(consistentAfresh(problem, individual, denied));
    } else if (!containsSorted(names.possible, name)) {
      outside.push_back(denied.back());
    }
  }
  EXPECT_TRUE(consistentAfresh(problem, individual, outside));
}

void expectSameAsAfresh(Problem& problem, Author& author) {
  const CompiledKnowledgeBase compiled(problem.kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  for (int test = 0; test < 16; ++test) {
    std::vector<Concept> given(1 + author.below(2));
    for (Concept& c : given) c = Concept(author.below(problem.kb.concepts.size()));
    if (problem.kb.individuals.empty() || author.below(3) != 0) {
      const auto names = tester.namesOf(given);
      ASSERT_EQ(names.has_value(), consistentAfresh(problem, {}, given));
      EXPECT_EQ(satisfiable(tester, given), names.has_value());
      if (names) expectRightNames(problem, {}, given, *names);
      continue;
    }
    const Individual individual(author.below(problem.kb.individuals.size()));
    const ConceptAssertion extra{individual, given[0]};
    const auto names = tester.namesOf({&individual, 1}, {&extra, 1});
    ASSERT_EQ(names.has_value(), consistentAfresh(problem, individual, {given[0]}));
    if (names) expectRightNames(problem, individual, {given[0]}, names->at(0));
  }
}

TEST(Tester, AgreesWithNewRunsOverASeriesOfTests) {
  for (const Fragment& fragment : {Fragment{}, Fragment{.nominals = false}}) {
    Author author(fragment);
    for (int round = 0; round < 80 && !HasFailure(); ++round) {
      std::vector<Statement> axioms(3 + author.below(10));
      for (Statement& axiom : axioms) axiom = author.axiom();
      SCOPED_TRACE(textOf(axioms));
      Problem problem(textOf(axioms));
      if (problem.decide(false).verdict == Verdict::Consistent) expectSameAsAfresh(problem, author);
    }
  }
}

TEST(Tester, FindsALazilyDefinedNameThatNoRuleDerives) {
  Problem problem(
      "SubClassOf(:A ObjectAllValuesFrom(:r :C)) SubClassOf(:C :D) EquivalentClasses(:B "
      "ObjectAllValuesFrom(:r :D))");
  const CompiledKnowledgeBase compiled(problem.kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  const ElementNames names = tester.namesOf(std::vector{compiled.conceptOf(ConceptName(0))}).value();
  std::vector<std::string_view> certain;
  certain.reserve(names.certain.size());
  for (const ConceptName name : names.certain)
    certain.push_back(problem.kb.terms->text(problem.kb.classes[name]));
  EXPECT_EQ(certain, (std::vector<std::string_view>{"urn:t:A", "urn:t:B"}));
  EXPECT_TRUE(names.possible.empty());
}

TEST(Tester, SettlesTheChoicesOfManyIndividualsTogether) {
  std::string axioms = "SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D)";
  for (int i = 0; i < 50; ++i) axioms += "ClassAssertion(:A :a" + std::to_string(i) + ")";
  Problem problem(axioms);
  const CompiledKnowledgeBase compiled(problem.kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  std::vector<Individual> individuals;
  for (const Individual individual : problem.kb.individuals.ids()) individuals.push_back(individual);
  const std::vector<ElementNames> all = tester.namesOf(individuals).value();
  for (const ElementNames& names : all) {
    EXPECT_EQ(names.certain, (std::vector{ConceptName(0), ConceptName(3)}));
    EXPECT_TRUE(names.possible.empty());
  }
}

TEST(Tester, DropsACachedLabelWhenItsNominalChanges) {
  Problem problem(
      "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:B ObjectHasValue(:s :o))"
      "SubClassOf(:C ObjectSomeValuesFrom(:t ObjectSomeValuesFrom(:t ObjectIntersectionOf(ObjectOneOf(:o) "
      ":D))))"
      "SubClassOf(:D ObjectAllValuesFrom(ObjectInverseOf(:s) owl:Nothing))");
  const CompiledKnowledgeBase compiled(problem.kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  const Concept a = compiled.conceptOf(ConceptName(0));
  const Concept c = compiled.conceptOf(ConceptName(2));
  EXPECT_TRUE(satisfiable(tester, {a}));
  EXPECT_TRUE(satisfiable(tester, {c}));
  EXPECT_FALSE(satisfiable(tester, {a, c}));
  EXPECT_FALSE(satisfiable(tester, {c, a}));
}

TEST(Tester, ExpandsASatisfiableLabelOnceThoughItReachesANominal) {
  std::string axioms = "SubClassOf(:A100 ObjectHasValue(:s :o)) ObjectPropertyRange(:r :B)";
  for (int i = 0; i < 100; ++i)
    axioms +=
        "SubClassOf(:A" + std::to_string(i) + " ObjectSomeValuesFrom(:r :A" + std::to_string(i + 1) + "))";
  Problem problem(axioms);
  {
    const CompiledKnowledgeBase compiled(problem.kb, problem.budget);
    Tester tester(compiled, problem.budget, problem.statistics);
    for (const ConceptName name : problem.kb.classes.ids())
      EXPECT_TRUE(satisfiable(tester, {compiled.conceptOf(name)}));
  }
  EXPECT_LT(problem.count("nodes"), 400U);
}

// Each child makes its parent a P in either of two cases.
std::string parentsByCases(std::size_t pairs) {
  std::string axioms;
  for (std::size_t i = 0; i < pairs; ++i)
    axioms.append("Declaration(NamedIndividual(:c" + std::to_string(i) + "))");
  for (std::size_t i = 0; i < pairs; ++i) {
    const std::string child = " :c" + std::to_string(i);
    axioms.append("ObjectPropertyAssertion(:r" + child + " :p" + std::to_string(i) + ')')
        .append("ClassAssertion(ObjectUnionOf(ObjectAllValuesFrom(:r :P) ")
        .append("ObjectIntersectionOf(:B ObjectAllValuesFrom(:r :P)))" + child + ')');
  }
  return axioms;
}

ConceptName parentClass(const KnowledgeBase& kb) {
  return kb.terms->text(kb.classes[ConceptName(0)]).ends_with('P') ? ConceptName(0) : ConceptName(1);
}

TEST(Tester, ProvesByCasesWithoutDecidingDistantIndividuals) {
  constexpr std::size_t kPairs = 400;
  Problem problem(parentsByCases(kPairs));
  const KnowledgeBase& kb = problem.kb;
  const CompiledKnowledgeBase compiled(kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  // The first of these tests undoes nearly all of the base.
  for (std::size_t i = 0; i < kPairs; ++i) {
    const RoleAssertion& edge = kb.roleAssertions[kPairs - 1 - i];
    const ConceptAssertion denial{edge.to, negate(compiled.conceptOf(parentClass(kb)))};
    EXPECT_FALSE(tester.consistent({&denial, 1}));
  }
  tester.report();
  EXPECT_LT(problem.count("branches"), 10 * kPairs);
}

TEST(Tester, NamesManyIndividualsByCasesInLinearTime) {
  constexpr std::size_t kPairs = 1000;
  Problem problem(parentsByCases(kPairs));
  const KnowledgeBase& kb = problem.kb;
  const CompiledKnowledgeBase compiled(kb, problem.budget);
  Tester tester(compiled, problem.budget, problem.statistics);
  std::vector<Individual> all;
  all.reserve(2 * kPairs);
  for (const RoleAssertion& edge : kb.roleAssertions) all.push_back(edge.from);
  for (const RoleAssertion& edge : kb.roleAssertions) all.push_back(edge.to);
  const std::vector<ElementNames> names = tester.namesOf(all).value();
  for (std::size_t i = 0; i < all.size(); ++i)
    EXPECT_EQ(names[i].certain, i < kPairs ? std::vector<ConceptName>() : std::vector{parentClass(kb)});
  tester.report();
  EXPECT_LT(problem.count("branches"), 100 * kPairs);
}

}  // namespace
}  // namespace starframe::testing
