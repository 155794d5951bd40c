#include "model/checker.hpp"

#include <gtest/gtest.h>

#include "axioms.hpp"
#include "model/multiplicity.hpp"

namespace starframe::testing {
namespace {

// The ladder: o and its B in the core, and a rung of an A and a B that repeats.
class CheckerOnLadder : public ::testing::Test {
 protected:
  static constexpr ElementId kO{0}, kFirstB{1}, kA{2}, kB{3};
  static constexpr SegmentId kRung{1};

  CheckerOnLadder() {
    frame_.segments = 2;
    frame_.elements.add({Frame::kCore, {name(Kind::Class, "A")}, {name(Kind::NamedIndividual, "o")}});
    frame_.elements.add({Frame::kCore, {name(Kind::Class, "B")}});
    frame_.elements.add({kRung, {name(Kind::Class, "A")}});
    frame_.elements.add({kRung, {name(Kind::Class, "B")}});
    frame_.links = {{kO, kFirstB, role("u"), role("s")}, {kA, kB, role("u")}};
    frame_.cycles = {{Frame::kCore, kRung, 1, {{kO, kA, role("r")}, {kFirstB, kB, {}, role("s")}}},
                     {kRung, kRung, 1, {{kA, kA, role("r")}, {kB, kB, {}, role("s")}}}};
  }

  Term name(Kind kind, const std::string& local) { return ontology_.terms->leaf(kind, "urn:t#" + local); }
  std::vector<Term> role(const std::string& local) { return {name(Kind::ObjectProperty, local)}; }
  std::string complaint() {
    const auto rejection = checkFrame(ontology_, frame_, Budget());
    return rejection ? rejection->message : "";
  }
  bool complainsOf(const std::string& part) { return complaint().find(part) != std::string::npos; }
  void crossRungs() {
    frame_.links.pop_back();
    frame_.crossLinks = {{{{kA, 1}}, {{kB, 1}}, role("u")}};
  }

  Ontology ontology_ = ontologyOf(
      "is(and(:A all(inv(:r) owl:Nothing)) :o) DisjointClasses(:A :B) sub(:A and(some(:r :A) some(:u :B)))"
      "sub(:B some(plus(:s) one(:o))) fun(:r) fun(:u) fun(:s) inj(:r) inj(:u) inj(:s)");
  Frame frame_;
};

TEST_F(CheckerOnLadder, AcceptsIt) {
  EXPECT_EQ(complaint(), "");
  EXPECT_EQ(multiplicities(frame_)[kRung], kInfiniteCount);
}

TEST_F(CheckerOnLadder, RejectsAWitnessPathThatDescendsForEver) {
  ontology_.axioms.erase(ontology_.axioms.begin() + 4, ontology_.axioms.end());
  frame_.cycles[1].links[1] = {kB, kB, role("s")};
  EXPECT_TRUE(complainsOf("ObjectTransitiveClosure")) << complaint();
}

TEST_F(CheckerOnLadder, RejectsAWitnessPathThatBreaksInOnePlace) {
  frame_.cycles[0].links.pop_back();
  EXPECT_TRUE(complainsOf("element 3")) << complaint();
}

TEST_F(CheckerOnLadder, CountsEveryCopyAgainstTheCore) {
  for (Cycle& cycle : frame_.cycles) cycle.links.pop_back();
  frame_.links[0].backward.clear();
  frame_.links.push_back({kFirstB, kO, role("s")});
  frame_.links.push_back({kB, kFirstB, role("s")});
  EXPECT_TRUE(complainsOf("InverseFunctionalObjectProperty(:s)")) << complaint();
}

TEST_F(CheckerOnLadder, AcceptsRungsAsCrossLinks) {
  crossRungs();
  EXPECT_EQ(complaint(), "");
  frame_.crossLinks[0].targets[0].rays = 2;
  EXPECT_TRUE(complainsOf("InverseFunctionalObjectProperty(:u)")) << complaint();
}

TEST_F(CheckerOnLadder, RejectsACrossLinkThatCannotBePairedOff) {
  crossRungs();
  frame_.crossLinks[0].targets = {{kFirstB, 1}};
  EXPECT_TRUE(complainsOf("finitely many rays")) << complaint();
}

TEST_F(CheckerOnLadder, TakesNoCrossLinkForAWitnessPath) {
  frame_.cycles[1].links.pop_back();
  frame_.crossLinks = {{{{kB, 1}}, {{kB, 1}}, role("s")}};
  EXPECT_TRUE(complainsOf("ObjectTransitiveClosure")) << complaint();
}

TEST_F(CheckerOnLadder, RejectsAMissingIndividual) {
  frame_.elements[kO].individuals.clear();
  EXPECT_TRUE(complainsOf("no element for :o")) << complaint();
}

}  // namespace
}  // namespace starframe::testing
