#include "tableau/label_cache.hpp"

#include "tableau/tuning.hpp"

namespace starframe::tableau {
namespace {

// True if `reach` changed.
bool extend(LabelCache::Reach& reach, const LabelCache::Reach& more) {
  if (!reach || (more && std::ranges::includes(*reach, *more))) return false;
  if (more) {
    reach->insert(reach->end(), more->begin(), more->end());
    sortUnique(*reach);
  }
  if (!more || reach->size() > tuning::label_cache::kMaxAnchors) reach.reset();
  return true;
}

}  // namespace

std::span<const EntryId> LabelCache::filedUnder(std::uint64_t hash) const {
  const auto found = index_.find(hash);
  return found == index_.end() ? std::span<const EntryId>() : found->second;
}

bool LabelCache::holds(const Anchor& anchor) const {
  const Node& node = forest_[anchor.node];
  return node.alive() && node.hash == anchor.hash && node.label.size() == anchor.label.size() &&
         (std::ranges::equal(node.label, anchor.label) ||
          std::ranges::all_of(anchor.label, [&](Concept c) { return forest_.has(node, c); }));
}

// Without what its children and its blocker reach.
LabelCache::Reach LabelCache::ownReach(NodeId id, NodeId first) const {
  const Node& node = forest_[id];
  if (node.isRoot() || (node.state.status == Status::Blocked && node.state.blocker < first))
    return std::nullopt;
  std::vector<NodeId> reach;
  if (node.state.status == Status::Blocked && node.state.entry.valid()) {
    for (const Anchor& anchor : entries_[node.state.entry].anchors) reach.push_back(anchor.node);
  }
  for (const Arc& arc : node.state.status == Status::Active ? node.arcs : std::span<const Arc>()) {
    const Node& neighbour = forest_[arc.neighbour];
    if (!neighbour.isRoot() || !neighbour.alive() || arc.neighbour == node.state.parent) continue;
    if (!forest_.isIndividual(arc.neighbour)) return std::nullopt;
    reach.push_back(arc.neighbour);
  }
  sortUnique(reach);
  return reach;
}

std::vector<LabelCache::Reach> LabelCache::reaches(NodeId first) const {
  std::vector<Reach> found;
  std::vector<NodeId> pending;
  for (std::size_t index = first.index(); index < forest_.nodeCount(); ++index) {
    const Reach& reach = found.emplace_back(ownReach(NodeId(index), first));
    if (!forest_[NodeId(index)].isRoot() && (!reach || !reach->empty())) pending.emplace_back(index);
  }
  while (!pending.empty()) {
    const NodeId id = pending.back();
    pending.pop_back();
    const auto passTo = [&](NodeId other) {
      if (other < first) return;
      const bool grew = extend(found[other.index() - first.index()], found[id.index() - first.index()]);
      if (grew) pending.push_back(other);
    };
    passTo(forest_[id].state.parent);
    for (CellId at = forest_[id].state.dependants; at.valid(); at = forest_.cell(at).next) {
      if (forest_.dependsOn(forest_.cell(at).node, id)) passTo(forest_.cell(at).node);
    }
  }
  return found;
}

std::span<const Concept> LabelCache::store(std::span<const Concept> list) {
  concepts_ += list.size();
  return lists_.store(list);
}

EntryId LabelCache::add(const Node& node, std::span<const Concept> leaning, std::span<const NodeId> reach) {
  std::vector<Anchor> anchors;
  anchors.reserve(reach.size());
  for (const NodeId individual : reach) {
    Anchor& latest = latestAnchors_[individual];
    if (!latest.node.valid() || !holds(latest))
      latest = {individual, forest_[individual].hash, store(forest_[individual].label)};
    anchors.push_back(latest);
  }
  return entries_.add({store(node.label), store(leaning), anchors_.store(anchors)});
}

void LabelCache::file(std::uint64_t hash, EntryId id) {
  std::vector<EntryId>& filed = index_[hash];
  if (filed.size() == tuning::label_cache::kMaxPerHash) filed.pop_back();
  filed.insert(filed.begin(), id);
}

}  // namespace starframe::tableau
