// Path expressions, closed properties, acyclicity, keys and unions, in both engines.
#include <gtest/gtest.h>

#include "axioms.hpp"
#include "model/checker.hpp"
#include "solve/solver.hpp"
#include "solve/strengthen.hpp"
#include "syntax/features.hpp"
#include "syntax/normalise.hpp"
#include "tableau/tableau.hpp"

namespace starframe::testing {
namespace {

// The tableau has its say where there is no eventuality.
void expectEverywhere(const std::string& axioms, Verdict expected) {
  const Ontology ontology = ontologyOf(axioms);
  const Budget budget({.seconds = 600});
  Statistics statistics;
  const KnowledgeBase kb = normalise(ontology, budget);
  const EngineResult frames = decideByFrames(ontology, kb, {budget, statistics, 1, true});
  EXPECT_EQ(frames.verdict, expected) << axioms << '\n' << frames.reason.text;
  if (featuresOf(kb).eventualities) return;
  const EngineResult tableau = decideByTableau(kb, {budget, statistics, 1, true});
  EXPECT_EQ(tableau.verdict, expected) << axioms;
  EXPECT_FALSE(tableau.model && checkFrame(ontology, *tableau.model, budget)) << axioms;
}

// `axioms` have a model, and `last` takes it away.
void expectLastStraw(const std::string& axioms, const std::string& last) {
  expectEverywhere(axioms, Verdict::Consistent);
  expectEverywhere(axioms + last, Verdict::Inconsistent);
}

TEST(Paths, KeepTheirStateFromStepToStep) {
  expectLastStraw("is(and(:Even some(plus(chain(:r :r)) not(:Even))) :a) sub(:Even all(:r :Odd))",
                  "sub(:Odd all(:r :Even))");
  expectLastStraw("is(and(:A some(plus(either(:r :s)) not(:A))) :a) sub(:A all(:r :A))",
                  "sub(:A all(:s :A))");
}

TEST(Paths, TestsDoNotMove) {
  expectLastStraw("is(and(:A :B some(star(either(chain(test(:A) test(:B)) :r)) :Goal) not(:Goal)) :a)",
                  "is(all(:r owl:Nothing) :a)");
  expectLastStraw("is(and(all(plus(chain(test(:A) :r)) :B) some(:r some(:r not(:B))) :A) :a)",
                  "is(all(:r :A) :a)");
}

TEST(Paths, DoNotCircleInATree) {
  const std::string bounce = "plus(chain(:r inv(:r)))";
  expectLastStraw("is(some(:s and(not(:Goal) some(" + bounce + " :Goal))) :a)", "inj(:r)");
  expectLastStraw("is(some(:s and(not(:Goal) some(plus(chain(:r :t inv(:t) inv(:r))) :Goal))) :a) inj(:r)",
                  "inj(:t)");
}

// Each round goes down two edges and back up one, so it is always in the middle of an excursion.
TEST(Paths, DoNotDescendForEverByExcursions) {
  expectLastStraw("inj(:r) fun(:r) is(and(:A some(plus(chain(:r :r inv(:r))) not(:A))) :a)",
                  "sub(:A all(:r :A))");
}

// A walk round a binary tree gets back to the root only if the tree is finite.
TEST(Paths, CanWalkRoundAFiniteTreeOnly) {
  const std::string up = "star(inv(:right))";
  const std::string next =
      "either(chain(test(not(:Leaf)) :left) chain(test(:Leaf) " + up + " inv(:left) :right))";
  expectLastStraw(
      "fun(:left) fun(:right) subrole(:left :child) subrole(:right :child) inj(:child) "
      "DisjointObjectProperties(:left :right) "
      "is(and(:Root not(:Leaf) all(inv(:child) owl:Nothing) all(:left not(:Leaf)) some(star(" +
          next + ") and(:Leaf some(" + up +
          " :Root)))) :a)"
          "sub(owl:Thing all(:child not(:Root))) is(all(:left :Deep) :a) sub(:Deep not(:Leaf))",
      "sub(:Deep all(:right :Deep))");
}

TEST(Paths, DoNotCircleThroughANominal) {
  expectLastStraw("is(and(not(:Goal) some(plus(chain(:r :s)) :Goal) all(:r all(:s one(:o :p)))) :o)",
                  "is(and(not(:Goal) all(:r all(:s one(:o)))) :p)");
}

TEST(Paths, MayStepAlongALoop) {
  expectLastStraw("fun(:r) ReflexiveObjectProperty(:r) is(some(plus(chain(:r :r :s)) :Goal) :a)",
                  "sub(owl:Thing all(:s not(:Goal)))");
}

TEST(ClosedProperties, NeedAPathOfWhatIsBelowThem) {
  expectLastStraw(
      "trans(:t) subrole(:r :t) subrole(chain(:t :s) :t) is(and(some(:t :A) all(:r owl:Nothing)) :a)",
      closed(":t"));
  expectLastStraw("InverseObjectProperties(:p :q) edge(:q :a :b)", closed(":p"));
  expectLastStraw(
      closed(":t") + "trans(:t) subrole(:p :t) subrole(:r :p) is(and(some(:t :A) all(:r owl:Nothing)) :a)",
      closed(":p"));
}

TEST(ClosedProperties, CanBeCountedWhenSimple) {
  const std::string parents = closed(":p") + "subrole(:m :p) subrole(:f :p) fun(:m) fun(:f) ";
  expectLastStraw(parents + "is(some(:s min(2 :p)) :a)", "is(all(:s all(:f owl:Nothing)) :a)");
  expectLastStraw(parents + "ReflexiveObjectProperty(:p) is(some(:s min(3 :p)) :a)",
                  "is(some(:s min(4 :p)) :a)");
  expectLastStraw(parents + "is(self(:p) :a) irreflexive(:m)", "irreflexive(:f)");
}

TEST(ClosedProperties, MayBeReflexiveOrSymmetric) {
  expectLastStraw(
      closed(":t") +
          "ReflexiveObjectProperty(:t) trans(:t) subrole(:r :t) is(and(some(:t :A) all(:r owl:Nothing)) :a)",
      "is(not(:A) :a)");
  expectLastStraw(
      closed(":t") + "SymmetricObjectProperty(:t) subrole(:r :t) is(and(some(:t :A) all(:r owl:Nothing)) :a)",
      "is(all(inv(:r) not(:A)) :a)");
}

TEST(Acyclicity, FindsLoopsAmongIndividuals) {
  const std::string order = "trans(:r) irreflexive(:r) edge(:r :a :b) edge(:r :b :c) edge(:r :a :c) ";
  expectLastStraw(order, "edge(:r :c :a)");
  expectLastStraw(order + "fun(:f) edge(:f :x :a)", "edge(:f :x :c)");
  expectLastStraw(order + "is(some(:r some(:r one(:a :d))) :c)", "edge(:r :d :b)");
}

TEST(Acyclicity, FindsLoopsInTrees) {
  expectLastStraw(
      "irreflexive(plus(:r)) sub(owl:Thing some(:r owl:Thing)) is(some(:q some(:s :A)) :a) subrole(:s :r)",
      "SymmetricObjectProperty(:s)");
  expectLastStraw(
      "irreflexive(plus(:r)) subrole(:r :near) subrole(inv(:r) :near) is(some(:q some(:r and(:A some(:r "
      ":B)))) :a)",
      "sub(:A max(1 :near))");
  expectLastStraw("irreflexive(plus(:r)) is(some(:q or(:A self(:r))) :a)", "sub(:A owl:Nothing)");
}

// The loop starts at an unnamed element, and no individual reaches itself.
TEST(Acyclicity, FindsLoopsThatOnlyPassAnIndividual) {
  expectLastStraw("irreflexive(chain(:r :s inv(:r))) is(some(inv(:r) :A) :a) edge(:s :a :b)",
                  "SameIndividual(:a :b)");
  expectLastStraw("irreflexive(chain(:r :s)) is(some(:s some(:r one(:o :p))) :o)", "SameIndividual(:o :p)");
}

TEST(Acyclicity, AllowsLongerCirclesUnlessTransitive) {
  expectLastStraw(
      "AsymmetricObjectProperty(:t) subrole(chain(:r :s) :t) edge(:t :a :b) edge(:t :b :c) edge(:r :c :d) "
      "edge(:s :d :a)",
      "trans(:t)");
}

TEST(Keys, HoldBesideEventualities) {
  const std::string stuck = "fun(:r) edge(:r :b :c) is(and(not(:End) some(plus(:r) :End)) :b) ";
  expectLastStraw(stuck +
                      "HasKey(:K () (:id)) is(:K :b) DataPropertyAssertion(:id :b \"7\") "
                      "DataPropertyAssertion(:id :c \"7\")",
                  "is(:K :c)");
  expectLastStraw(stuck + "HasKey(owl:Thing (plus(:s)) ()) is(some(:s some(:s one(:v))) :b)",
                  "edge(:s :c :v)");
  expectLastStraw(stuck +
                      "HasKey(owl:Thing () (:id)) sub(owl:Thing DataSomeValuesFrom(:id xsd:boolean)) "
                      "DifferentIndividuals(:b :d)",
                  "DifferentIndividuals(:c :d)");
}

TEST(Unions, HoldInInfiniteFrames) {
  expectLastStraw(
      "subrole(chain(:r :r) either(:s :t)) sub(owl:Thing some(plus(:r) :A)) sub(owl:Thing some(plus(:r) "
      "not(:A))) sub(owl:Thing all(:s :A)) "
      "sub(owl:Thing all(:t not(:A)))",
      "sub(owl:Thing all(:t :A))");
}

TEST(Paths, AnIndividualInATestThatCannotMatterHasAnElement) {
  expectEverywhere("sub(:B some(plus(chain(:r test(one(:a)))) owl:Nothing))", Verdict::Consistent);
}

TEST(Paths, NoStepIsALoopOfAnAsymmetricCompositeRole) {
  const std::string axioms =
      "subrole(chain(:r :t) :s) subrole(:r :s) AsymmetricObjectProperty(:s) fun(:u) "
      "sub(owl:Thing some(plus(chain(:s :r)) :B))";
  expectEverywhere(axioms + "irreflexive(:r)", Verdict::Consistent);
  expectEverywhere(axioms + "sub(:Z self(:r))", Verdict::Consistent);
}

TEST(Approximations, LieOnEitherSide) {
  const auto tableauOn = [](KnowledgeBase (*approximate)(const KnowledgeBase&), const std::string& axioms) {
    const Budget budget;
    Statistics statistics;
    return decideByTableau(approximate(normalise(ontologyOf(axioms), budget)), {budget, statistics}).verdict;
  };
  const std::string wanted =
      closed(":t") + "trans(:t) subrole(:r :t) subrole(:s :t) is(some(:t :A) :a) is(all(:r owl:Nothing) :a)";
  EXPECT_EQ(tableauOn(strengthened, wanted), Verdict::Consistent);
  EXPECT_EQ(tableauOn(strengthened, wanted + "is(all(:s not(:A)) :a)"), Verdict::Inconsistent);
  EXPECT_EQ(tableauOn(unfolded, wanted + "is(all(:s not(:A)) :a)"), Verdict::Consistent);
  EXPECT_EQ(tableauOn(unfolded, wanted + "is(all(:s owl:Nothing) :a)"), Verdict::Inconsistent);
}

}  // namespace
}  // namespace starframe::testing
