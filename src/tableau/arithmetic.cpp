#include "tableau/arithmetic.hpp"

#include <bit>

#include "tableau/witnesses.hpp"

namespace starframe::tableau {
namespace {

// The neighbours that are witnesses of a ≥ restriction, or may count against a ≤ restriction.
std::vector<NodeId> neighboursFor(const Forest& forest, NodeId id, const Rule& rule) {
  std::vector<NodeId> found;
  for (const Arc& arc : forest[id].arcs) {
    const Node& neighbour = forest[arc.neighbour];
    if (!neighbour.alive() || !forest.rules().isSubRole(arc.role, rule.role)) continue;
    if (rule.kind == RuleKind::AtMost ? !forest.has(neighbour, negate(rule.filler))
                                      : isSafe(forest, id, arc) && forest.has(neighbour, rule.filler))
      found.push_back(arc.neighbour);
  }
  sortUnique(found);
  return found;
}

std::int64_t signOf(const Rule& rule) { return rule.kind == RuleKind::AtMost ? -1 : 1; }
Inequality emptyRow(const Rule& rule) { return {{}, signOf(rule) * static_cast<std::int64_t>(rule.count)}; }

}  // namespace

// Other neighbours than children have one copy. A child may have none.
std::optional<std::map<NodeId, std::uint64_t>> copiesOfChildren(const Forest& forest, NodeId id,
                                                                const Budget& budget) {
  std::map<NodeId, std::size_t> variables;
  std::vector<Inequality> system;
  std::uint64_t largest = 1;
  for (const auto* restrictions : {&forest[id].atLeasts, &forest[id].atMosts}) {
    for (const Node::Entry restriction : *restrictions) {
      const Rule& rule = forest.rules()[restriction.member];
      Inequality& row = system.emplace_back(emptyRow(rule));
      largest = std::max(largest, rule.count);
      for (const NodeId neighbour : neighboursFor(forest, id, rule)) {
        if (forest[neighbour].state.parent == id) {
          row.sum.push_back({variables.try_emplace(neighbour, variables.size()).first->second, signOf(rule)});
        } else {
          row.bound -= signOf(rule);
        }
      }
    }
  }
  const auto solution = solveInNaturals(variables.size(), system, largest, budget);
  if (!solution) return std::nullopt;
  std::map<NodeId, std::uint64_t> copies;
  for (const auto& [child, variable] : variables) copies[child] = (*solution)[variable];
  return copies;
}

Arithmetic::Outcome Arithmetic::apply(NodeId id, const Rule& broken) {
  constexpr std::uint64_t kLeastBound = 3;
  Node& node = forest_[id];
  if (broken.count < kLeastBound || node.state.tally == Tally::Merging || !selectRestrictions(node, broken))
    return Outcome::Declined;
  const Outcome outcome = copiesOfChildren(forest_, id, budget_) ? Outcome::Met : step(id);
  if (outcome == Outcome::Declined) forest_.set(node.state.tally, Tally::Merging);
  return outcome;
}

// The restrictions that bear on each other. False if they are too many, or none asks for several witnesses.
bool Arithmetic::selectRestrictions(const Node& node, const Rule& broken) {
  constexpr std::size_t kMaxRestrictions = 12;
  const auto below = [&](Node::Entry atLeast, Node::Entry atMost) {
    return rules_.isSubRole(rules_[atLeast.member].role, rules_[atMost.member].role);
  };
  restrictions_.clear();
  bool several = false;
  for (const Node::Entry atLeast : node.atLeasts) {
    if (std::ranges::none_of(node.atMosts, [&](Node::Entry atMost) { return below(atLeast, atMost); }))
      continue;
    restrictions_.push_back(atLeast);
    several |= rules_[atLeast.member].count > 1 && rules_.isSubRole(rules_[atLeast.member].role, broken.role);
  }
  for (const Node::Entry atMost : node.atMosts) {
    if (std::ranges::any_of(node.atLeasts, [&](Node::Entry atLeast) { return below(atLeast, atMost); }))
      restrictions_.push_back(atMost);
  }
  return several && restrictions_.size() <= kMaxRestrictions;
}

// The ≤ restrictions that the neighbours in the part count against.
Arithmetic::Part Arithmetic::countedBy(Part part) const {
  Part counted = 0;
  for (Part rest = part; rest != 0; rest &= rest - 1) {
    const Rule& served = rules_[restrictions_[static_cast<std::size_t>(std::countr_zero(rest))].member];
    for (std::size_t i = 0; i < restrictions_.size() && served.kind == RuleKind::AtLeast; ++i) {
      const Rule& bound = rules_[restrictions_[i].member];
      if (bound.kind == RuleKind::AtMost && rules_.isSubRole(served.role, bound.role)) counted |= 1U << i;
    }
  }
  return counted & ~part;
}

// The parts that may have neighbours, less those for which one that asks for more would do as well.
std::vector<Arithmetic::Part> Arithmetic::largestParts(const std::vector<Part>& empty,
                                                       const std::vector<Part>& spent) const {
  const Part end = 1U << restrictions_.size();
  Part atLeasts = 0;
  std::vector<Part> impossible = empty;
  for (std::size_t i = 0; i < restrictions_.size(); ++i) {
    const Rule& rule = rules_[restrictions_[i].member];
    if (rule.kind == RuleKind::AtLeast) atLeasts |= 1U << i;
    if (rule.kind == RuleKind::AtMost && rule.filler == Concepts::kTop) impossible.push_back(1U << i);
  }
  std::vector<std::optional<Part>> counted(end);
  for (Part part = 0; part < end; ++part) {
    if ((part & atLeasts) != 0 &&
        std::ranges::none_of(impossible, [&](Part other) { return (other & ~part) == 0; }))
      counted[part] = countedBy(part);
  }
  for (const Part part : spent) counted[part].reset();
  std::vector<Part> parts;
  for (Part part = 0; part < end; ++part) {
    bool needed = counted[part].has_value();
    for (Part bit = 1; bit < end && needed; bit *= 2)
      needed = (part & bit) != 0 || !counted[part | bit] || (*counted[part | bit] & ~*counted[part]) != 0;
    if (needed) parts.push_back(part);
  }
  return parts;
}

// With a valid node, the parts come on top of its neighbours that are not children.
std::optional<std::vector<std::uint64_t>> Arithmetic::sizes(const std::vector<Part>& parts,
                                                            NodeId besidesFixedOf) const {
  std::vector<Inequality> system;
  std::uint64_t largest = 1;
  for (std::size_t i = 0; i < restrictions_.size(); ++i) {
    const Rule& rule = rules_[restrictions_[i].member];
    Inequality& row = system.emplace_back(emptyRow(rule));
    largest = std::max(largest, rule.count);
    for (std::size_t variable = 0; variable < parts.size(); ++variable) {
      const Part rows = rule.kind == RuleKind::AtMost ? countedBy(parts[variable]) : parts[variable];
      if ((rows >> i & 1U) != 0) row.sum.push_back({variable, signOf(rule)});
    }
    if (!besidesFixedOf.valid()) continue;
    for (const NodeId neighbour : neighboursFor(forest_, besidesFixedOf, rule)) {
      if (forest_[neighbour].state.parent != besidesFixedOf) row.bound -= signOf(rule);
    }
  }
  return solveInNaturals(parts.size(), system, largest, budget_);
}

Arithmetic::Outcome Arithmetic::step(NodeId id) {
  std::vector<FactId> why;
  std::vector<Part> empty;
  std::vector<Part> inhabited;
  std::vector<Part> spent;  // their child has been merged away
  for (const Node::Entry restriction : restrictions_) why.push_back(restriction.fact);
  for (const FactId fact : forest_[id].parts) {
    Part part = 0;
    for (std::size_t i = 0; i < restrictions_.size(); ++i) {
      if (containsSorted(parts_[forest_[fact].symbol], restrictions_[i].member)) part |= 1U << i;
    }
    if (forest_[fact].decision) {
      // The witness comes right after the decision.
      (forest_[forest_[FactId(fact.index() + 1)].node].alive() ? inhabited : spent).push_back(part);
    } else {
      empty.push_back(part);
      why.push_back(fact);
    }
  }

  const std::vector<Part> parts = largestParts(empty, spent);
  if (const auto solution = sizes(parts, id)) {
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if ((*solution)[i] == 0 || std::ranges::count(inhabited, parts[i]) != 0) continue;
      inhabit(id, parts[i]);
      return Outcome::Stepped;
    }
  } else if (!sizes(largestParts(empty, {}), {})) {
    forest_.clash(why);
    return Outcome::Stepped;
  }
  return Outcome::Declined;
}

void Arithmetic::inhabit(NodeId id, Part part) {
  std::vector<Concept> members;
  for (std::size_t i = 0; i < restrictions_.size(); ++i) {
    if ((part >> i & 1U) != 0) members.push_back(restrictions_[i].member);
  }
  std::ranges::sort(members);
  const auto [entry, isNew] = partNumbers_.try_emplace(members, parts_.size());
  if (isNew) parts_.push_back(members);

  forest_.openLevel(id);
  const NodeId child = forest_.addNode(id, {forest_.addPart(id, entry->second, {}, {.decision = true})});
  const FactId origin = forest_[child].state.origin;
  for (const Concept member : members) {
    const Rule& rule = rules_[member];
    if (rule.kind == RuleKind::AtLeast) forest_.addEdge(id, rule.role, child, {origin});
    forest_.derive(child, rule.kind == RuleKind::AtLeast ? rule.filler : negate(rule.filler), {origin});
  }
}

}  // namespace starframe::tableau
