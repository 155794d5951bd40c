// The labels of finished tests, each known to have a complete, clash-free subtree.
//
// A subtree may have edges to individuals. All that passes over such an edge, either way, is settled by
// the labels at its ends. So the entry holds as long as each of these individuals has the very label it had.
#pragma once

#include <optional>
#include <unordered_map>

#include "support/arena.hpp"
#include "tableau/forest.hpp"
#include "tableau/tuning.hpp"

namespace starframe::tableau {

class LabelCache {
 public:
  // An individual as it was.
  struct Anchor {
    NodeId node;
    std::uint64_t hash = 0;
    std::span<const Concept> label;
  };
  struct Entry {
    std::span<const Concept> label;
    std::span<const Concept> leaning;  // the restrictions that its parent met or counted against; sorted
    std::span<const Anchor> anchors;
  };
  // The individuals that a node's part of the model has edges to. Nothing, if they are many or not known.
  using Reach = std::optional<std::vector<NodeId>>;

  explicit LabelCache(const Forest& forest) : forest_(forest) {}

  // The latest first.
  std::span<const EntryId> filedUnder(std::uint64_t hash) const;
  const Entry& operator[](EntryId id) const { return entries_[id]; }
  bool holds(const Anchor& anchor) const;
  bool full() const { return concepts_ > tuning::label_cache::kMaxConcepts; }

  // These need a complete forest. For each node from `first` on:
  std::vector<Reach> reaches(NodeId first) const;
  EntryId add(const Node& node, std::span<const Concept> leaning, std::span<const NodeId> reach);
  void file(std::uint64_t hash, EntryId id);

 private:
  Reach ownReach(NodeId id, NodeId first) const;
  std::span<const Concept> store(std::span<const Concept> list);

  const Forest& forest_;
  IdVector<EntryId, Entry> entries_;
  std::unordered_map<std::uint64_t, std::vector<EntryId>> index_;
  std::unordered_map<NodeId, Anchor> latestAnchors_;
  Arena<Concept> lists_;
  Arena<Anchor> anchors_;
  std::size_t concepts_ = 0;
};

}  // namespace starframe::tableau
