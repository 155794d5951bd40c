#include "solve/solver.hpp"

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <sstream>

#include "axioms.hpp"
#include "frame/forest/forest_method.hpp"
#include "syntax/normalise.hpp"

namespace starframe::testing {
namespace {

Verdict verdictOf(const Ontology& ontology, unsigned threads = 2) {
  const Budget budget({.seconds = 600});
  Statistics statistics;
  return decideByFrames(ontology, normalise(ontology, budget), {budget, statistics, threads}).verdict;
}

// `axioms` have a model, and `last` takes it away.
void expectTipping(const std::string& axioms, const std::string& last) {
  EXPECT_EQ(verdictOf(ontologyOf(axioms)), Verdict::Consistent) << axioms;
  EXPECT_EQ(verdictOf(ontologyOf(axioms + last)), Verdict::Inconsistent) << axioms << last;
}

// Each file opens with its verdict and the proof.
TEST(FrameEngine, DecidesTheProvenCases) {
  std::size_t cases = 0;
  for (const auto& entry : std::filesystem::directory_iterator(STARFRAME_SOURCE_DIR "/tests/frame/cases")) {
    std::string hash;
    std::string word;
    std::ifstream(entry.path()) >> hash >> word;
    const Verdict expected = word.starts_with("Consistent") ? Verdict::Consistent : Verdict::Inconsistent;
    EXPECT_EQ(verdictOf(loadOntology(std::vector{entry.path().string()})), expected) << entry.path();
    ++cases;
  }
  EXPECT_GT(cases, 50U);
}

// A tree of 2¹⁰ leaves, of which only the last that a worker comes to fails.
TEST(FrameEngine, SharesALargeTreeAmongWorkers) {
  std::string axioms = "is(:L0 :a)";
  std::string lastLeaf = "sub(and(:L10";
  for (int level = 0; level < 10; ++level) {
    const std::string own = std::to_string(level);
    for (const char* side : {":B", ":C"}) {
      axioms.append("sub(:L")
          .append(own)
          .append(" some(:r and(:L")
          .append(std::to_string(level + 1))
          .append(" ")
          .append(side)
          .append(own);
      axioms.append("))) sub(")
          .append(side)
          .append(own)
          .append(" all(:r ")
          .append(side)
          .append(own)
          .append("))");
    }
    axioms.append("DisjointClasses(:B").append(own).append(" :C").append(own).append(")");
    lastLeaf.append(" :C").append(own);
  }
  expectTipping(axioms + "sub(:L10 some(plus(:s) :Goal))", lastLeaf + ") all(plus(:s) not(:Goal)))");
}

TEST(FrameEngine, CountsByArithmetic) {
  expectTipping("is(and(min(1000000 :r :A) min(1000000 :r :B) max(1500000 :r owl:Thing)) :a)",
                "is(max(499999 :r and(:A :B)) :a)");
}

TEST(FrameEngine, GivesAnEdgeTheRoleThatItsFarEndNeeds) {
  expectTipping(
      "is(some(:r and(max(1 :f owl:Thing) some(:s owl:Thing))) :a) subrole(inv(:r) :f) subrole(:s :f)",
      "DisjointObjectProperties(:r inv(:s))");
}

TEST(FrameEngine, KnowsThatANominalIsOneNeighbour) {
  expectTipping("is(some(:s min(2 :r one(:b :c))) :a)", "SameIndividual(:b :c)");
  expectTipping("is(some(:q and(some(:r one(:b)) some(:s one(:c)))) :a) DisjointObjectProperties(:r :s)",
                "SameIndividual(:b :c)");
}

TEST(FrameEngine, CountsALoopOnce) {
  expectTipping("is(and(self(:r) max(1 :r owl:Thing) some(:r :A)) :a)", "is(not(:A) :a)");
}

TEST(FrameEngine, MeetsGoalsUnderChainsAndData) {
  expectTipping(
      "is(some(plus(:r) DataHasValue(:p \"1\"^^xsd:int)) :a) subrole(chain(:r plus(:r)) :s) "
      "FunctionalDataProperty(:p)"
      "is(all(:s DataHasValue(:p \"2\"^^xsd:int)) :a)",
      "is(all(:r DataHasValue(:p \"0\"^^xsd:int)) :a)");
}

TEST(FrameEngine, DecidesATautologyThatCopiesDisagreeOn) {
  EXPECT_EQ(verdictOf(ontologyOf(
                "sub(some(inv(:r) :A) some(inv(:r) :A)) is(:A :a) sub(owl:Thing some(:r not(:A)))")),
            Verdict::Consistent);
}

TEST(FrameEngine, SeesThatALineCannotForkTwice) {
  expectTipping("inj(:t) sub(:A some(plus(:t) one(:o))) is(min(2 :t :A) :a) is(min(2 :t :A) :b)",
                "is(min(2 :u min(2 :t :A)) :c)");
}

// Each of its 2¹³ states is refuted by a long lemma of its own.
TEST(FrameEngine, RunsALongCounterToItsEnd) {
  std::string axioms = "sub(owl:Thing some(:r owl:Thing))";
  std::string lower;
  for (int position = 0; position < 13; ++position) {
    const std::string bit = " :B" + std::to_string(position);
    const std::string carry = "and(owl:Thing owl:Thing" + lower + ")";
    std::ostringstream next;
    next << "or(and(" << carry << " not(" << bit << ")) and(not(" << carry << ")" << bit << "))";
    std::ostringstream step;
    step << "is(not(" << bit << ") :a) sub(" << next.str() << " all(:r" << bit << "))";
    step << "sub(not(" << next.str() << ") all(:r not(" << bit << ")))";
    axioms += step.str();
    lower += bit;
  }
  expectTipping(axioms, "sub(and(" + lower + ") owl:Nothing)");
}

// Each bit that tells the classes apart stands in more clauses than an individual may go through.
TEST(FrameEngine, KeepsManyDisjointClassesApart) {
  std::string members;
  std::string assertions;
  for (int i = 0; i < 300; ++i) {
    members += " :C" + std::to_string(i);
    assertions += "is(:C" + std::to_string(i) + " :i" + std::to_string(i) + ")";
  }
  expectTipping("DisjointClasses(" + members + ")" + assertions, "is(:C7 :i263)");
}

// Unnamed cells lie between the items, so the checker has to follow each path the way that the forest has it.
TEST(FrameEngine, BuildsAListAtOnceWhicheverWayItIsWorded) {
  for (const bool backwards : {false, true}) {
    std::string axioms = "FunctionalObjectProperty(:n) inj(:n) DifferentIndividuals(:i0 :i1 :i2 :i3 :i4 :i5)";
    for (const std::string item : {":i0", ":i1", ":i2", ":i3", ":i4", ":i5"}) {
      axioms += backwards ? "ObjectPropertyAssertion(plus(inv(:n)) " + item + " :head)"
                          : "ObjectPropertyAssertion(plus(:n) :head " + item + ")";
      axioms += "is(and(:Item all(inv(:n) not(or(:Item one(:head))))) " + item + ")";
    }
    const Ontology ontology = ontologyOf(axioms);
    const Budget budget({.seconds = 600});
    Statistics statistics;
    const KnowledgeBase kb = normalise(ontology, budget);
    const EngineResult first =
        ForestMethod(ontology, kb, ForestMethod::Goals::ByPaths, budget).attempt({budget, statistics});
    EXPECT_EQ(first.verdict, Verdict::Consistent) << axioms << first.reason.text;
  }
}

TEST(FrameEngine, DecidesUnionsOfRoles) {
  expectTipping("subrole(:r ObjectPropertyUnionOf(:s :t)) is(and(some(:r :A) all(:s not(:A))) :a)",
                "is(all(:t not(:A)) :a)");
}

}  // namespace
}  // namespace starframe::testing
