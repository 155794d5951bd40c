// The tableau's main loop: expands one node at a time, depth first.
//
// The completed forest of the assertions, the *base*, stays on the trail, and a test is built on top of
// it. A test's assumptions count as axioms. When a clash undoes a decision of the base they are added
// again, and the base is completed anew: outwards from the individuals that are assumed something, since a
// refutation mostly lies close to them.
#pragma once

#include "tableau/blocking.hpp"
#include "tableau/concrete.hpp"
#include "tableau/counting.hpp"
#include "tableau/prover.hpp"

namespace starframe::tableau {

class Search : public Prover {
 public:
  static constexpr std::uint64_t kNoLimit = UINT64_MAX;

  Search(const Rules& rules, const Budget& budget, Statistics& statistics)
      : Prover(rules, budget, statistics) {}
  ~Search() override;

  // Whether there is a complete, clash-free forest with these assumptions; an invalid individual stands for
  // one new element, and each beyond those of the knowledge base for another. If so, it can be read until the
  // next call. Assertions are left aside if `needsAssertions` is false and no nominal leads to them.
  bool test(std::span<const ConceptAssertion> assumptions, bool needsAssertions,
            std::span<const RoleAssertion> edges = {});

  // Finds another forest for the last test, which must have found one and whose assumptions must still be
  // there. It meets as many of `wishes` as it can in passing, at the individuals that are assumed something.
  // False if it gives up after so many steps, and then there is nothing to read.
  bool retest(std::span<const ConceptAssertion> wishes, std::uint64_t steps);

  // Whether this assumption alone is refuted within so many steps around its individual. It leaves nothing to
  // read, but retest() may follow. Precondition: the last test needed the assertions, and found a forest.
  bool refutesWithin(ConceptAssertion assumption, std::uint64_t steps);

  // Whether some forest that was found since the last call may have an endless path along a well-founded
  // role.
  bool takeEndless() { return std::exchange(endless_, false); }

  std::uint64_t steps() const { return steps_; }

  // Adds the counts so far to the statistics.
  void report();

  // The new element of the last test.
  NodeId element() const { return element_; }
  ConcreteRules& concreteRules() { return concrete_; }

 private:
  enum class Outcome { Completed, Refuted, GivenUp };

  void undoDecisions();
  Outcome testWithin(std::uint64_t steps);
  bool step() override;
  void resume() override;
  std::uint32_t floor() const override { return testLevel_; }
  NodeId nextFresh();
  NodeId nextNearby();
  void noteReached(NodeId individual);
  bool expand(NodeId id);
  void visit(NodeId id);
  void leave(NodeId id);
  void settleIndividuals();
  void assume();
  NodeId assumedNode(Individual individual, std::vector<FactId>& why);
  void endTest();

  Counting counting_{forest_};
  ConcreteRules concrete_{forest_};
  Blocking blocking_{forest_};

  bool inconsistent_ = false;
  bool refuted_ = false;  // the last test with assumptions, or it was given up
  bool baseHarvested_ = false;
  bool endless_ = false;
  std::span<const ConceptAssertion> assumptions_;
  std::span<const RoleAssertion> edges_;
  IdVector<Individual, NodeId> guests_;  // the new elements, counted from 0
  std::uint32_t testLevel_ = 0;          // 0 between tests
  NodeId firstTestNode_;
  NodeId element_;
  std::uint64_t tests_ = 0;
  std::uint64_t steps_ = 0;
  std::uint64_t lastStep_ = kNoLimit;  // of the running test

  // The individuals that the test has reached, and how far their arcs have been followed. Backtracking
  // restores the counts.
  std::vector<NodeId> reached_;
  std::uint32_t reachedCount_ = 0;
  std::uint32_t doneReached_ = 0;
  std::uint32_t doneArcs_ = 0;
  bool breadthFirst_ = false;  // a fresh individual waits for its turn even if a decision reaches it
};

}  // namespace starframe::tableau
