// What conflicts have taught: sets of concepts that cannot hold together.
//
// A *universal* lemma holds of every element, so it is a cache of unsatisfiable labels that applies to
// every node of every later test. A *ground* lemma speaks of particular nodes and lasts as long as they do.
// Lemmas are watched as in a SAT solver, with one pair of watches for all nodes. A watch that moves for one
// node may miss a propagation at another; that costs a conflict, never a verdict, as lemmas are redundant.
#pragma once

#include <unordered_set>

#include "tableau/forest.hpp"
#include "tableau/tuning.hpp"

namespace starframe::tableau {

class Lemmas {
 public:
  struct Literal {
    NodeId node;  // none in a universal lemma
    Concept member;
  };

  explicit Lemmas(Forest& forest) : forest_(forest) {}

  // The first two are watched. `assumed`: it holds only under the assumptions of the running test.
  void add(std::span<const Literal> literals, bool assumed);
  void endTest() { ++test_; }

  // No element is in `c`.
  bool refutes(Concept c) const { return c.index() < refuted_.size() && refuted_[c] != 0; }
  // When all literals of a lemma but one hold, the negation of that one does, passively.
  void propagate(NodeId node, Concept c, FactId fact) {
    if (refutes(c)) return forest_.clash({fact});
    if (c.index() < watches_.size() && !watches_[c].empty()) visitWatches(node, c);
  }

 private:
  using LemmaId = Id<struct LemmaTag>;
  struct Lemma {
    std::size_t first = 0;
    std::uint32_t size = 0;
    NodeId youngest;
    std::uint64_t serial = 0;  // of that node
    std::uint64_t test = 0;    // the only one that it holds in, or 0
    std::uint64_t lastUse = 0;
  };
  struct Watch {
    LemmaId lemma;
    NodeId node;
    Concept other;  // of a universal lemma: while it is false, the lemma need not be read
  };

  std::span<Literal> literalsOf(const Lemma& lemma) { return {&literals_[lemma.first], lemma.size}; }
  bool expired(const Lemma& lemma) const;
  void watch(LemmaId id, Literal literal, Literal other);
  void visitWatches(NodeId node, Concept c);
  bool staysWatched(Watch& watched, NodeId node, Concept c);
  void forgetHalf();

  Forest& forest_;
  IdVector<LemmaId, Lemma> lemmas_;
  std::vector<Literal> literals_;
  IdVector<Concept, std::vector<Watch>> watches_;
  IdVector<Concept, std::uint8_t> refuted_;
  std::unordered_set<std::uint64_t> fingerprints_;  // of the universal lemmas
  std::vector<FactId> reasons_;
  std::uint64_t test_ = 1;
  std::uint64_t clock_ = 0;
  std::size_t capacity_ = tuning::lemmas::kFirstCapacity;
};

}  // namespace starframe::tableau
