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
  void retest(std::span<const ConceptAssertion> wishes);

  // Adds the counts so far to the statistics.
  void report();

  // The new element of the last test.
  NodeId element() const { return element_; }
  ConcreteRules& concreteRules() { return concrete_; }

 private:
  bool step() override;
  void resume() override;
  std::uint32_t floor() const override { return testLevel_; }
  NodeId nextFresh();
  void noteNeighbours(NodeId individual);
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
  bool refuted_ = false;  // the last test with assumptions
  bool baseHarvested_ = false;
  std::span<const ConceptAssertion> assumptions_;
  std::span<const RoleAssertion> edges_;
  IdVector<Individual, NodeId> guests_;  // the new elements, counted from 0
  std::uint32_t testLevel_ = 0;          // 0 between tests
  NodeId firstTestNode_;
  NodeId element_;
  std::uint64_t tests_ = 0;
  // Fresh individuals in the order of their distance from the assumptions. Backtracking restores the counts.
  std::vector<NodeId> nearby_;
  std::uint32_t nearbyFound_ = 0;
  std::uint32_t nearbyTaken_ = 0;
  bool baseWhole_ = false;  // no individual is fresh
};

}  // namespace starframe::tableau
