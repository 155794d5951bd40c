#include "tableau/blocking.hpp"

#include <ranges>

#include "tableau/tuning.hpp"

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

// Whether the edge from the parent can be a step along a well-founded role.
bool Blocking::liesOnDescent(const View& view) const {
  return std::ranges::any_of(rules_.kb().wellFounded, [&](const WellFoundedness& order) {
    return std::ranges::any_of(order.moves,
                               [&](const Move& move) { return reachesParent(view, inverse(move.role)); });
  });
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
  if (candidate.label.size() > blocked_.node->label.size() && liesOnDescent(blocked_)) return false;
  look(blocker, blocker_);
  if (blocked_.parent->isRoot() && blocked_.parent != blocker_.parent) {
    for (const Arc& arc : blocker_.node->arcs) {
      if (arc.neighbour == blocked_.node->state.parent) return false;
    }
  }
  return fits(blocker_.node->label, [&](Concept c) { return leans(blocker_, rules_[c]); });
}

EntryId Blocking::findEntry() const {
  const auto holds = [&](const LabelCache::Anchor& anchor) {
    return anchor.node != blocked_.node->state.parent && cache_.holds(anchor);
  };
  for (const EntryId id : cache_.filedUnder(blocked_.node->hash)) {
    const LabelCache::Entry& entry = cache_[id];
    if (std::ranges::all_of(entry.anchors, holds) &&
        fits(entry.label, [&](Concept c) { return containsSorted(entry.leaning, c); }))
      return id;
  }
  return {};
}

bool Blocking::mayBlock(const Node& candidate) const {
  return candidate.state.status == Status::Active && !candidate.isRoot() &&
         candidate.state.rank < blocked_.node->state.rank;
}

// Termination needs only the candidates with an equal label, so just a few of the others are tried.
NodeId Blocking::findBlocker() {
  const Node& node = *blocked_.node;
  int larger = 0;
  for (FilingId at = bucket(node.hash); at.valid(); at = filings_[at].previous) {
    const Node& candidate = forest_[filings_[at].node];
    if (filings_[at].hash != node.hash || !mayBlock(candidate)) continue;
    if (candidate.hash != node.hash) ++larger;
    if ((candidate.hash == node.hash || larger <= tuning::blocking::kLargerTried) &&
        standsFor(filings_[at].node))
      return filings_[at].node;
  }
  if (mayBlock(*blocked_.parent) && standsFor(node.state.parent)) return node.state.parent;
  const std::uint64_t origin = originHash(node);
  FilingId at = bucket(origin);
  for (int alike = 0; at.valid() && alike < tuning::blocking::kAlikeTried;
       ++alike, at = filings_[at].previous) {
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
  const EntryId entry = findEntry();
  const NodeId blocker = entry.valid() ? NodeId() : findBlocker();
  if (entry.valid()) {
    ++cacheHits_;
    for (const LabelCache::Anchor& anchor : cache_[entry].anchors) forest_.addDependant(id, anchor.node);
  } else if (blocker.valid()) {
    forest_.addDependant(id, blocker);
  } else {
    file(id);
    return false;
  }
  forest_.retire(id, Status::Blocked);
  forest_.set(state.blocker, blocker);
  forest_.set(state.entry, entry);
  return true;
}

void Blocking::verify(NodeId blocker) {
  for (CellId at = forest_[blocker].state.dependants; at.valid(); at = forest_.cell(at).next) {
    const NodeId id = forest_.cell(at).node;
    if (!forest_.dependsOn(id, blocker)) continue;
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

void Blocking::harvest(NodeId first) {
  if (cache_.full()) return;
  dropUndoneFilings();
  const std::vector<LabelCache::Reach> reaches = cache_.reaches(first);
  std::vector<EntryId> entries(reaches.size());
  std::vector<Concept> leaning;
  const std::uint32_t firstFact = forest_[first].state.origin.index();
  for (const Filing& filing : filings_ | std::views::reverse) {
    if (filing.facts <= firstFact) break;
    if (filing.node < first || !filing.ofLabel) continue;
    const std::size_t position = filing.node.index() - first.index();
    const Node& node = forest_[filing.node];
    if (node.state.status != Status::Active || !reaches[position]) continue;
    if (!entries[position].valid()) {
      look(filing.node, blocker_);
      leaning.clear();
      std::ranges::copy_if(node.label, std::back_inserter(leaning),
                           [&](Concept c) { return leans(blocker_, rules_[c]); });
      std::ranges::sort(leaning);
      entries[position] = cache_.add(node, leaning, *reaches[position]);
    }
    cache_.file(filing.hash, entries[position]);
  }
}

}  // namespace starframe::tableau
