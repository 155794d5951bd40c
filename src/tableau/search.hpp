// The tableau's main loop: expands one node at a time, depth first, and learns from each clash.
//
// The completed forest of the assertions, the *base*, stays on the trail, and a test is built on top of
// it. A test's assumptions count as axioms. When a clash undoes a decision of the base they are added
// again, and the base is completed anew before the next test.
#pragma once

#include "support/statistics.hpp"
#include "tableau/blocking.hpp"
#include "tableau/branching.hpp"
#include "tableau/concrete.hpp"
#include "tableau/counting.hpp"

namespace starframe::tableau {

class Search {
 public:
  Search(const Rules& rules, const Budget& budget, Statistics& statistics);
  Search(const Search&) = delete;
  Search& operator=(const Search&) = delete;
  ~Search();

  // Whether there is a complete, clash-free forest with these assumptions; an invalid individual stands for
  // one new element. If so, it can be read until the next call. Assertions are left aside if
  // `needsAssertions` is false and no nominal leads to them.
  bool test(std::span<const ConceptAssertion> assumptions, bool needsAssertions);

  const Forest& forest() const { return forest_; }
  // The new element of the last test.
  NodeId element() const { return element_; }
  ConcreteRules& concreteRules() { return concrete_; }

 private:
  bool complete();
  bool step();
  bool expand(NodeId id);
  void visit(NodeId id);
  void leave(NodeId id);
  bool backjump();
  std::uint32_t jumpLevel(const Lesson& lesson) const;
  void assume();

  const Budget& budget_;
  Statistics& statistics_;
  Forest forest_;
  Lemmas lemmas_{forest_};
  Propagation propagation_{forest_, lemmas_, budget_};
  Branching branching_{forest_, propagation_, lemmas_};
  Counting counting_{forest_};
  ConcreteRules concrete_{forest_, budget_};
  Blocking blocking_{forest_};
  ConflictAnalysis analysis_{forest_};

  bool inconsistent_ = false;
  bool baseHarvested_ = false;
  std::span<const ConceptAssertion> assumptions_;
  std::uint32_t testLevel_ = 0;  // 0 between tests
  NodeId firstTestNode_;
  NodeId element_;
  std::vector<Lemmas::Literal> literals_;
  std::uint64_t tests_ = 0;
  std::uint64_t backjumps_ = 0;
  std::uint64_t universalLemmas_ = 0;
};

}  // namespace starframe::tableau
