#include "tableau/arithmetic.hpp"

#include <bit>

#include "tableau/tuning.hpp"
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
std::optional<std::map<NodeId, std::uint64_t>> copiesOfChildren(const Forest& forest, NodeId id) {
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
  const auto solution = solveInNaturals(variables.size(), system, largest, forest.budget());
  if (!solution) return std::nullopt;
  std::map<NodeId, std::uint64_t> copies;
  for (const auto& [child, variable] : variables) copies[child] = (*solution)[variable];
  return copies;
}

Arithmetic::Outcome Arithmetic::apply(NodeId id, const Rule& broken) {
  Node& node = forest_[id];
  if (broken.count < tuning::tableau_arithmetic::kLeastBound || node.state.tally == Tally::Merging ||
      !selectRestrictions(node, broken))
    return Outcome::Declined;
  const Outcome outcome = copiesOfChildren(forest_, id) ? Outcome::Met : step(id);
  if (outcome == Outcome::Declined) forest_.set(node.state.tally, Tally::Merging);
  return outcome;
}

// The restrictions that bear on each other. False if they are too many, or none asks for several witnesses.
bool Arithmetic::selectRestrictions(const Node& node, const Rule& broken) {
  const auto below = [&](Node::Entry atLeast, Node::Entry atMost) {
    return rules_.isSubRole(rules_[atLeast.member].role, rules_[atMost.member].role);
  };
  constexpr std::size_t kBits = 32;
  restrictions_.clear();
  singles_.clear();
  bool several = false;
  for (std::size_t i = 0; i < node.atLeasts.size(); ++i) {
    const Node::Entry atLeast = node.atLeasts[i];
    if (std::ranges::none_of(node.atMosts, [&](Node::Entry atMost) { return below(atLeast, atMost); }))
      continue;
    if (i >= kBits) return false;
    restrictions_.push_back(atLeast);
    singles_.push_back({.atLeasts = 1U << i});
    several |= rules_[atLeast.member].count > 1 && rules_.isSubRole(rules_[atLeast.member].role, broken.role);
  }
  for (std::size_t i = 0; i < node.atMosts.size(); ++i) {
    const Node::Entry atMost = node.atMosts[i];
    if (std::ranges::none_of(node.atLeasts, [&](Node::Entry atLeast) { return below(atLeast, atMost); }))
      continue;
    if (i >= kBits) return false;
    restrictions_.push_back(atMost);
    singles_.push_back({.atMosts = 1U << i});
  }
  return several && restrictions_.size() <= tuning::tableau_arithmetic::kMaxRestrictions;
}

// The ≤ restrictions that the neighbours in the part count against.
Arithmetic::Selection Arithmetic::countedBy(Selection part) const {
  Selection counted = 0;
  for (Selection rest = part; rest != 0; rest &= rest - 1) {
    const Rule& served = rules_[restrictions_[static_cast<std::size_t>(std::countr_zero(rest))].member];
    for (std::size_t i = 0; i < restrictions_.size() && served.kind == RuleKind::AtLeast; ++i) {
      const Rule& bound = rules_[restrictions_[i].member];
      if (bound.kind == RuleKind::AtMost && rules_.isSubRole(served.role, bound.role)) counted |= 1U << i;
    }
  }
  return counted & ~part;
}

// The parts that may have neighbours, less those for which one that asks for more would do as well.
std::vector<Arithmetic::Selection> Arithmetic::largestParts(const std::vector<Selection>& empty,
                                                            const std::vector<Selection>& spent) const {
  const Selection end = 1U << restrictions_.size();
  Selection atLeasts = 0;
  std::vector<Selection> impossible = empty;
  for (std::size_t i = 0; i < restrictions_.size(); ++i) {
    const Rule& rule = rules_[restrictions_[i].member];
    if (rule.kind == RuleKind::AtLeast) atLeasts |= 1U << i;
    if (rule.kind == RuleKind::AtMost && rule.filler == Concepts::kTop) impossible.push_back(1U << i);
  }
  std::vector<std::optional<Selection>> counted(end);
  for (Selection part = 0; part < end; ++part) {
    if ((part & atLeasts) != 0 &&
        std::ranges::none_of(impossible, [&](Selection other) { return (other & ~part) == 0; }))
      counted[part] = countedBy(part);
  }
  for (const Selection part : spent) counted[part].reset();
  std::vector<Selection> parts;
  for (Selection part = 0; part < end; ++part) {
    bool needed = counted[part].has_value();
    for (Selection bit = 1; bit < end && needed; bit *= 2)
      needed = (part & bit) != 0 || !counted[part | bit] || (*counted[part | bit] & ~*counted[part]) != 0;
    if (needed) parts.push_back(part);
  }
  return parts;
}

// With a valid node, the parts come on top of its neighbours that are not children.
std::optional<std::vector<std::uint64_t>> Arithmetic::sizes(const std::vector<Selection>& parts,
                                                            NodeId besidesFixedOf) const {
  std::vector<Inequality> system;
  std::uint64_t largest = 1;
  for (std::size_t i = 0; i < restrictions_.size(); ++i) {
    const Rule& rule = rules_[restrictions_[i].member];
    Inequality& row = system.emplace_back(emptyRow(rule));
    largest = std::max(largest, rule.count);
    for (std::size_t variable = 0; variable < parts.size(); ++variable) {
      const Selection rows = rule.kind == RuleKind::AtMost ? countedBy(parts[variable]) : parts[variable];
      if ((rows >> i & 1U) != 0) row.sum.push_back({variable, signOf(rule)});
    }
    if (!besidesFixedOf.valid()) continue;
    for (const NodeId neighbour : neighboursFor(forest_, besidesFixedOf, rule)) {
      if (forest_[neighbour].state.parent != besidesFixedOf) row.bound -= signOf(rule);
    }
  }
  return solveInNaturals(parts.size(), system, largest, forest_.budget());
}

Arithmetic::Outcome Arithmetic::step(NodeId id) {
  std::vector<FactId> why;
  std::vector<Selection> empty;
  std::vector<Selection> inhabited;
  std::vector<Selection> spent;  // their child has been merged away
  why.reserve(restrictions_.size() + forest_[id].parts.size());
  for (const Node::Entry restriction : restrictions_) why.push_back(restriction.fact);
  for (const FactId fact : forest_[id].parts) {
    Selection part = 0;
    for (std::size_t i = 0; i < restrictions_.size(); ++i) {
      if (((singles_[i].atLeasts & forest_[fact].symbol) | (singles_[i].atMosts & forest_[fact].other)) != 0)
        part |= 1U << i;
    }
    if (forest_[fact].decision) {
      // The witness comes right after the decision.
      (forest_[forest_[FactId(fact.index() + 1)].node].alive() ? inhabited : spent).push_back(part);
    } else {
      empty.push_back(part);
      why.push_back(fact);
    }
  }

  const std::vector<Selection> parts = largestParts(empty, spent);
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

void Arithmetic::inhabit(NodeId id, Selection part) {
  Part whole;
  for (std::size_t i = 0; i < singles_.size(); ++i) {
    if ((part >> i & 1U) != 0)
      whole = {whole.atLeasts | singles_[i].atLeasts, whole.atMosts | singles_[i].atMosts};
  }
  forest_.openLevel(id);
  const NodeId child =
      forest_.addNode(id, {forest_.addPart(FactKind::Part, id, whole, {}, {.decision = true})});
  for (std::size_t i = 0; i < singles_.size(); ++i) {
    if ((part >> i & 1U) == 0) continue;
    const FactId trait = forest_.addPart(FactKind::Trait, id, singles_[i], {forest_[child].state.origin}, {});
    const Rule& rule = rules_[restrictions_[i].member];
    if (rule.kind == RuleKind::AtLeast) forest_.addEdge(id, rule.role, child, {trait});
    forest_.derive(child, rule.kind == RuleKind::AtLeast ? rule.filler : negate(rule.filler), {trait});
  }
}

}  // namespace starframe::tableau
