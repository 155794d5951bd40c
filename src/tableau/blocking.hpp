// Anywhere blocking.
//
// An active node y *stands for* x when a copy of y's subtree can take x's place below x's parent p:
//   1. L(x) ⊆ L(y), so the copy is all that p asks of x;
//   2. p has what each ∀ of L(y) pushes over the edge from x to p;
//   3. p is a witness of each ∃ and ≥ of L(y) that y's parent is a witness of;
//   4. p counts against no ≤ of L(y) that y's parent does not count against;
//   5. y has no edge of its own to p.
// This is pairwise blocking cut down to what the unravelling needs, so it blocks whenever that does. Since
// L(y) may be larger, x is blocked before any of its disjunctions is decided. Along a well-founded role the
// labels must be equal, since a larger one may go on where x would end.
//
// Candidates are found by hash: y is filed under each label that it has had when it was visited, and under
// the restriction that it is the witness of. The parent is a candidate too, and so are the nodes of earlier
// tests, which are cached.
#pragma once

#include "tableau/label_cache.hpp"

namespace starframe::tableau {

class Blocking {
 public:
  explicit Blocking(Forest& forest) : forest_(forest), rules_(forest.rules()) {}

  // Blocks the node, which is not a root, or else files it as a candidate.
  bool tryBlock(NodeId id);
  // Reopens the nodes that `blocker` no longer stands for.
  void verify(NodeId blocker);
  // Caches the nodes from `first` on. Precondition: the forest is complete.
  void harvest(NodeId first);

  std::uint64_t cacheHits() const { return cacheHits_; }

 private:
  using FilingId = Id<struct FilingTag>;
  struct Filing {
    std::uint64_t hash = 0;
    NodeId node;
    FilingId previous;        // in its bucket
    std::uint32_t facts = 0;  // on the trail at the time
    bool ofLabel = true;      // or else the hash is of the restriction that it is the witness of
  };
  // A node with the roles that lead to its parent.
  struct View {
    const Node* node = nullptr;
    const Node* parent = nullptr;
    std::vector<Role> roles;
  };

  void look(NodeId id, View& view) const;
  bool reachesParent(const View& view, Role role) const;
  bool liesOnDescent(const View& view) const;
  bool leans(const View& view, const Rule& rule) const;
  template <class Leaned>
  bool fits(std::span<const Concept> label, Leaned leaned) const;
  bool standsFor(NodeId blocker);
  EntryId findEntry() const;
  bool mayBlock(const Node& candidate) const;
  NodeId findBlocker();
  std::uint64_t originHash(const Node& node) const;
  FilingId& bucket(std::uint64_t hash) { return buckets_[hash & (buckets_.size() - 1)]; }
  void dropUndoneFilings();
  void file(NodeId id);
  void file(NodeId id, std::uint64_t hash, bool ofLabel);

  Forest& forest_;
  const Rules& rules_;
  View blocked_;
  View blocker_;
  IdVector<FilingId, Filing> filings_;
  std::uint32_t filingCount_ = 0;  // backtracking lowers it
  std::vector<FilingId> buckets_ = std::vector<FilingId>(64);
  LabelCache cache_{forest_};
  std::uint64_t cacheHits_ = 0;
};

}  // namespace starframe::tableau
