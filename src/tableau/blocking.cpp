#include "tableau/blocking.hpp"

#include <ranges>

namespace starframe::tableau {

void Blocking::look(NodeId id, View& view) const {
  view.node = &forest_[id];
  const NodeId parent = view.node->state.parent;
  view.parent = &forest_[parent];
  view.roles.clear();
  for (const Arc& arc : view.node->arcs) {
    if (arc.neighbour == parent) view.roles.push_back(arc.role);
  }
}

bool Blocking::reachesParent(const View& view, Role role) const {
  return std::ranges::any_of(view.roles, [&](Role own) { return rules_.isSubRole(own, role); });
}

// Whether the parent is a witness of the ≥ restriction, or may count against the ≤ restriction.
bool Blocking::leans(const View& view, const Rule& rule) const {
  if (rule.kind == RuleKind::AtMost)
    return reachesParent(view, rule.role) && !forest_.has(*view.parent, negate(rule.filler));
  return (rule.kind == RuleKind::AtLeast || rule.kind == RuleKind::HasValue) &&
         reachesParent(view, rule.role) && forest_.has(*view.parent, rule.filler);
}

// Conditions 1 to 4, for the node in blocked_.
template <class Leaned>
bool Blocking::fits(std::span<const Concept> label, Leaned leaned) const {
  std::size_t shared = 0;
  for (const Concept c : label) {
    if (forest_.has(*blocked_.node, c)) {
      ++shared;
    } else if (rules_[c].pushes) {
      for (const auto [role, target] : rules_.pushes(c)) {
        if (reachesParent(blocked_, role) && !forest_.has(*blocked_.parent, target)) return false;
      }
    }
    const Rule& rule = rules_[c];
    if (!rule.filler.valid()) continue;
    if (rule.kind == RuleKind::AtMost ? leans(blocked_, rule) && !leaned(c)
                                      : leaned(c) && !leans(blocked_, rule))
      return false;
  }
  return shared == blocked_.node->label.size();
}

bool Blocking::standsFor(NodeId blocker) {
  const Node& candidate = forest_[blocker];
  const auto shared = [&](Concept c) { return forest_.has(candidate, c); };
  if (candidate.label.size() < blocked_.node->label.size() ||
      !std::ranges::all_of(blocked_.node->label | std::views::reverse, shared))
    return false;
  look(blocker, blocker_);
  if (blocked_.parent->isRoot() && blocked_.parent != blocker_.parent) {
    for (const Arc& arc : blocker_.node->arcs) {
      if (arc.neighbour == blocked_.node->state.parent) return false;
    }
  }
  return fits(blocker_.node->label, [&](Concept c) { return leans(blocker_, rules_[c]); });
}

bool Blocking::cacheStandsFor() {
  const auto found = cache_.find(blocked_.node->hash);
  return found != cache_.end() && std::ranges::any_of(found->second, [&](const Cached& cached) {
           return fits(cached.label, [&](Concept c) { return containsSorted(cached.leaning, c); });
         });
}

bool Blocking::mayBlock(const Node& candidate) const {
  return candidate.state.status == Status::Active && !candidate.isRoot() &&
         candidate.state.rank < blocked_.node->state.rank;
}

// Termination needs only the candidates with an equal label, so just a few of the others are tried.
NodeId Blocking::findBlocker() {
  const Node& node = *blocked_.node;
  int larger = 4;
  for (FilingId at = bucket(node.hash); at.valid(); at = filings_[at].previous) {
    const Node& candidate = forest_[filings_[at].node];
    if (filings_[at].hash != node.hash || !mayBlock(candidate)) continue;
    if ((candidate.hash == node.hash || larger-- > 0) && standsFor(filings_[at].node))
      return filings_[at].node;
  }
  if (mayBlock(*blocked_.parent) && standsFor(node.state.parent)) return node.state.parent;
  const std::uint64_t origin = originHash(node);
  int alike = 8;
  for (FilingId at = bucket(origin); at.valid() && alike-- > 0; at = filings_[at].previous) {
    if (filings_[at].hash == origin && mayBlock(forest_[filings_[at].node]) && standsFor(filings_[at].node))
      return filings_[at].node;
  }
  return {};
}

std::uint64_t Blocking::originHash(const Node& node) const {
  return hashOf(forest_[forest_.reasons(node.state.origin)[0]].member());
}

bool Blocking::tryBlock(NodeId id) {
  Node::State& state = forest_[id].state;
  if (state.rank == 0) forest_.set(state.rank, ++forest_.cursor().ranks);
  dropUndoneFilings();
  look(id, blocked_);
  NodeId blocker;
  if (cacheStandsFor()) {
    ++cacheHits_;
  } else if (blocker = findBlocker(); blocker.valid()) {
    CellId& dependants = forest_[blocker].state.dependants;
    forest_.set(dependants, forest_.addCell(id, dependants));
  } else {
    file(id);
    return false;
  }
  forest_.retire(id, Status::Blocked);
  forest_.set(state.blocker, blocker);
  return true;
}

void Blocking::verify(NodeId blocker) {
  for (CellId at = forest_[blocker].state.dependants; at.valid(); at = forest_.cell(at).next) {
    const NodeId id = forest_.cell(at).node;
    if (forest_[id].state.status != Status::Blocked || forest_[id].state.blocker != blocker) continue;
    look(id, blocked_);
    if (!standsFor(blocker)) forest_.reopen(id);
  }
}

void Blocking::dropUndoneFilings() {
  for (; filings_.size() > filingCount_; filings_.pop_back())
    bucket(filings_.back().hash) = filings_.back().previous;
}

void Blocking::file(NodeId id) {
  Node& node = forest_[id];
  if (node.state.registeredSize == node.label.size()) return;
  if (node.state.registeredSize == 0) file(id, originHash(node), false);
  file(id, node.hash, true);
  forest_.set(node.state.registeredSize, static_cast<std::uint32_t>(node.label.size()));
}

void Blocking::file(NodeId id, std::uint64_t hash, bool ofLabel) {
  forest_.set(filingCount_, filingCount_ + 1);
  if (filings_.size() == buckets_.size()) {
    buckets_.assign(4 * buckets_.size(), {});
    for (const FilingId at : filings_.ids())
      filings_[at].previous = std::exchange(bucket(filings_[at].hash), at);
  }
  bucket(hash) =
      filings_.add({hash, id, bucket(hash), static_cast<std::uint32_t>(forest_.factCount()), ofLabel});
}

// For each node from `first` on, whether its part of the model may have an edge to a root.
std::vector<bool> Blocking::reachRoots(NodeId first) const {
  std::vector<bool> reaches(forest_.nodeCount() - first.index());
  std::vector<NodeId> pending;
  const auto flag = [&](NodeId id) {
    if (id < first || reaches[id.index() - first.index()]) return;
    reaches[id.index() - first.index()] = true;
    pending.push_back(id);
  };
  for (std::size_t index = first.index(); index < forest_.nodeCount(); ++index) {
    const Node& node = forest_[NodeId(index)];
    if (node.isRoot()) continue;
    if (node.state.status == Status::Blocked && node.state.blocker < first) flag(NodeId(index));
    if (node.state.status != Status::Active) continue;
    for (const Arc& arc : node.arcs) {
      const Node& neighbour = forest_[arc.neighbour];
      if (neighbour.isRoot() && neighbour.alive() && arc.neighbour != node.state.parent) flag(NodeId(index));
    }
  }
  while (!pending.empty()) {
    const NodeId id = pending.back();
    pending.pop_back();
    const Node& node = forest_[id];
    if (!node.isRoot()) flag(node.state.parent);
    for (CellId at = node.state.dependants; at.valid(); at = forest_.cell(at).next) {
      const Node::State& dependant = forest_[forest_.cell(at).node].state;
      if (dependant.status == Status::Blocked && dependant.blocker == id) flag(forest_.cell(at).node);
    }
  }
  return reaches;
}

void Blocking::harvest(NodeId first) {
  constexpr std::size_t kMaxConcepts = 16'000'000;
  constexpr std::size_t kMaxPerHash = 8;
  if (cachedConcepts_ > kMaxConcepts) return;
  dropUndoneFilings();
  const std::vector<bool> reaches = reachRoots(first);
  std::vector<Cached> stored(reaches.size());
  std::vector<Concept> leaning;
  const std::uint32_t firstFact = forest_[first].state.origin.index();
  for (std::size_t at = filings_.size(); at-- > 0 && filings_[FilingId(at)].facts > firstFact;) {
    const Filing& filing = filings_[FilingId(at)];
    if (filing.node < first || !filing.ofLabel) continue;
    const std::size_t position = filing.node.index() - first.index();
    const Node& node = forest_[filing.node];
    if (node.state.status != Status::Active || reaches[position]) continue;
    std::vector<Cached>& entries = cache_[filing.hash];
    if (entries.size() == kMaxPerHash) entries.pop_back();
    if (stored[position].label.empty()) {
      look(filing.node, blocker_);
      leaning.clear();
      std::ranges::copy_if(node.label, std::back_inserter(leaning),
                           [&](Concept c) { return leans(blocker_, rules_[c]); });
      std::ranges::sort(leaning);
      stored[position] = {cachedLists_.store(node.label), cachedLists_.store(leaning)};
      cachedConcepts_ += node.label.size();
    }
    entries.insert(entries.begin(), stored[position]);
  }
}

}  // namespace starframe::tableau
