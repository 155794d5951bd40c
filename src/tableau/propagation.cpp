#include "tableau/propagation.hpp"

#include "tableau/tuning.hpp"
#include "tableau/witnesses.hpp"

namespace starframe::tableau {

// What a dead node knew has been copied to the node it was merged into, or is not needed.
void Propagation::run() {
  constexpr Ticks kBatch = 256;
  Ticks facts = 0;
  for (FactId id = forest_.nextFact(); id.valid(); id = forest_.nextFact()) {
    if (++facts % kBatch == 0) forest_.budget().check(kBatch);
    const Fact fact = forest_[id];
    if (!forest_[fact.node].alive()) continue;
    if (fact.kind == FactKind::Label) propagateLabel(id, fact);
    if (fact.kind == FactKind::Edge && forest_[NodeId(fact.other)].alive()) propagateEdge(id, fact);
  }
  forest_.budget().check(facts % kBatch);
}

std::pair<NodeId, FactId> Propagation::holderOf(Concept nominal) const {
  const NodeId node = forest_.representative(forest_.nodeOf(rules_.concepts().individual(nominal)));
  return {node, forest_[node].table.find(nominal)};
}

void Propagation::propagateLabel(FactId id, const Fact& fact) {
  const NodeId node = fact.node;
  const Concept c = fact.member();
  const Rule& rule = rules_[c];
  if (rule.implies) {
    for (const Concept consequence : rules_.implied(c)) forest_.derive(node, consequence, {id}, fact.mode);
  }
  if (!fact.upgrade) {
    if (rule.falsifies) examineFalsified(node, c);
    lemmas_.propagate(node, c, id);
  }
  if (rule.isDisjunction()) examine(node, {c, id});
  if (fact.mode == Mode::Passive || forest_.clashed()) return;
  if (rule.pairs) applyPairs(node, c, id);
  if (rule.pushes) applyPushes(node, c, id);
  if (forest_.clashed()) return;

  switch (rule.kind) {
    // The domain of the role comes before the witness does, since the node may be blocked without one.
    case RuleKind::AtLeast:
      for (const Concept domain : rules_.range(inverse(rule.role))) forest_.derive(node, domain, {id});
      return;
    // x: ∃R.{o}, y: {o}  ⟹  R(x, y)
    case RuleKind::HasValue: {
      const auto [holder, nominal] = holderOf(rule.filler);
      return forest_.addEdge(node, rule.role, holder, {id, nominal});
    }
    // x: {o}, y: {o}  ⟹  x = y
    case RuleKind::Nominal:
      if (const auto [holder, nominal] = holderOf(c); holder != node)
        merge(forest_, node, holder, {id, nominal});
      return;
    case RuleKind::Self:
      return forest_.addEdge(node, rule.role, node, {id});
    default:
      return;
  }
}

// x: A, x: B, A ⊓ B → C  ⟹  x: C
void Propagation::applyPairs(NodeId id, Concept c, FactId fact) {
  const Node& node = forest_[id];
  const auto apply = [&](std::span<const PairRule> pairs) {
    for (const auto [partner, consequence] : pairs) {
      if (const FactId other = forest_.findActive(node, partner); other.valid())
        forest_.derive(id, consequence, {fact, other});
    }
  };
  const std::span<const PairRule> pairs = rules_.pairs(c);
  if (pairs.size() <= tuning::propagation::kSearchCost * node.label.size()) return apply(pairs);
  // The label grows meanwhile.
  for (std::size_t i = node.label.size(); i-- > 0;)
    apply(std::ranges::equal_range(pairs, node.label[i], {}, &PairRule::partner));
}

// x: ∀R.C, S(x, y), S ⊑ R  ⟹  y: C
void Propagation::applyPushes(NodeId id, Concept c, FactId fact) {
  const std::span<const Push> pushes = rules_.pushes(c);
  for (const Arc& arc : forest_[id].arcs) {
    for (const auto [role, target] : pushes) {
      if (rules_.isSubRole(arc.role, role) && forest_[arc.neighbour].alive())
        forest_.derive(arc.neighbour, target, {fact, arc.fact});
    }
  }
}

void Propagation::crossEdge(NodeId from, Role role, NodeId to, FactId edge) {
  for (const Concept range : rules_.range(role)) forest_.derive(to, range, {edge});
  // Those that come after the edge meet it when their turn comes.
  const std::vector<Node::Entry>& universals = forest_[from].universals;
  for (std::size_t i = 0; i < universals.size() && universals[i].fact < edge; ++i) {
    const Node::Entry universal = universals[i];
    for (const Push push : rules_.pushes(universal.member)) {
      if (rules_.isSubRole(role, push.role)) forest_.derive(to, push.target, {universal.fact, edge});
    }
  }
}

void Propagation::propagateEdge(FactId id, const Fact& fact) {
  const Role role(fact.symbol);
  const NodeId other(fact.other);
  if (other == fact.node) forest_.derive(other, rules_.self(role), {id});
  crossEdge(fact.node, role, other, id);
  crossEdge(other, inverse(role), fact.node, id);
  if (!rules_.kb().roleMeets.empty()) applyMeets(fact.node, role, other, id);
}

// R(x, y), S(x, y), R ⊓ S ⊑ M  ⟹  M(x, y)
void Propagation::applyMeets(NodeId from, Role role, NodeId to, FactId edge) {
  std::vector<Arc> parallel;
  std::ranges::copy_if(forest_[from].arcs, std::back_inserter(parallel),
                       [&](const Arc& arc) { return arc.neighbour == to; });
  for (const auto& [first, second, both] : rules_.kb().roleMeets) {
    for (const auto& [own, other] : {std::pair(first, second), std::pair(second, first)}) {
      if (!rules_.isSubRole(role, own)) continue;
      for (const Arc& arc : parallel) {
        if (rules_.isSubRole(arc.role, other)) forest_.addEdge(from, both, to, {edge, arc.fact});
      }
    }
  }
}

void Propagation::examineFalsified(NodeId id, Concept c) {
  const Node& node = forest_[id];
  const std::span<const Concept> candidates = rules_.falsified(c);
  if (candidates.size() <=
      tuning::propagation::kSearchCost / 2 + tuning::propagation::kSearchCost * node.disjunctions.size()) {
    for (const Concept disjunction : candidates) {
      if (const FactId fact = node.table.find(disjunction); fact.valid()) examine(id, {disjunction, fact});
    }
    return;
  }
  for (std::size_t i = node.state.doneDisjunctions; i < node.disjunctions.size(); ++i)
    examine(id, node.disjunctions[i]);
}

// Each member of a large enumeration has the whole list in its label, and should not read it.
bool Propagation::meetsLongDisjunction(const Node& node, Concept disjunction) const {
  if (rules_[disjunction].kind != RuleKind::Or) return false;
  if (rules_.disjuncts(disjunction).size() <= tuning::propagation::kSearchCost * node.label.size())
    return false;
  const std::span<const Concept> operands = rules_.concepts().operands(disjunction);
  return std::ranges::any_of(node.label, [&](Concept c) {
    return std::ranges::binary_search(operands, negate(c), {},
                                      [](Concept operand) { return negate(operand); });
  });
}

// x: C₁ ⊔ … ⊔ Cₙ, and x: ¬Cᵢ for all i but j  ⟹  x: Cⱼ
bool Propagation::examine(NodeId id, Node::Entry disjunction) {
  const LabelTable& table = forest_[id].table;
  const Mode mode = forest_[disjunction.fact].mode;
  if (meetsLongDisjunction(forest_[id], disjunction.member)) return false;
  Concept passive;
  Concept open;
  bool several = false;
  reasons_ = {disjunction.fact};
  for (const Concept disjunct : rules_.disjuncts(disjunction.member)) {
    const LabelTable::Slot& known = table.slot(disjunct);
    if (known.member == disjunct) {
      if (forest_[known.fact].mode >= mode) return false;
      passive = disjunct;
    } else if (known.member.valid()) {
      reasons_.push_back(known.fact);
    } else if (!lemmas_.refutes(disjunct)) {
      several = open.valid();
      open = disjunct;
    }
  }
  if (passive.valid()) {
    forest_.derive(id, passive, {});
  } else if (!open.valid()) {
    forest_.clash(reasons_);
  } else if (!several) {
    forest_.derive(id, open, reasons_, mode);
  } else {
    return true;
  }
  return false;
}

}  // namespace starframe::tableau
