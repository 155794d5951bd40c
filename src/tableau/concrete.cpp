#include "tableau/concrete.hpp"

#include "tableau/witnesses.hpp"

namespace starframe::tableau {

ConcreteRules::ConcreteRules(Forest& forest) : forest_(forest), rules_(forest.rules()) {
  if (!rules_.keys().empty()) extended_.emplace(rules_.concepts());
}

DataSolver& ConcreteRules::solver() {
  if (!solver_) solver_.emplace(rules_.kb(), extended_ ? *extended_ : rules_.concepts(), forest_.budget());
  return *solver_;
}

std::vector<FactId> ConcreteRules::factsOf(NodeId id, std::span<const Concept> members,
                                           Concept except) const {
  std::vector<FactId> facts;
  for (const Concept c : members) {
    if (c != except) facts.push_back(forest_[id].table.find(c));
  }
  return facts;
}

void ConcreteRules::checkData(NodeId id) {
  Node& node = forest_[id];
  if (node.state.doneData == node.data.size()) return;
  forest_.set(node.state.doneData, static_cast<std::uint32_t>(node.data.size()));
  if (const auto core = solver().conflict(node.data)) forest_.clash(factsOf(id, *core));
}

std::vector<DataValue> ConcreteRules::values(NodeId id) {
  if (forest_[id].data.empty()) return {};
  return solver().values(forest_[id].data, id.index());
}

std::vector<ConcreteRules::Named> ConcreteRules::namedNodes() const {
  const KnowledgeBase& kb = rules_.kb();
  std::vector<Named> named;
  IdVector<NodeId, bool> seen;
  for (const Individual individual : kb.individuals.ids()) {
    const Term term = kb.individuals[individual];
    if (!term.valid() || kb.terms->kind(term) != Kind::NamedIndividual) continue;
    const NodeId node = forest_.representative(forest_.nodeOf(individual));
    if (!seen.grown(node)) named.push_back({node, forest_[node].table.find(rules_.nominal(individual))});
    seen[node] = true;
  }
  return named;
}

// Each way to pick a value for every property of the key, a value as the concept of those who have it.
std::vector<std::vector<Concept>> ConcreteRules::keyValues(const KeyRule& key, NodeId id) {
  const Node& node = forest_[id];
  std::vector<std::vector<Concept>> tuples(1);
  const auto extend = [&](const std::vector<Concept>& values) {
    std::vector<std::vector<Concept>> longer;
    for (const auto& tuple : tuples) {
      forest_.budget().check();
      for (const Concept value : values) longer.emplace_back(tuple).push_back(value);
    }
    tuples = std::move(longer);
  };
  for (const std::vector<Concept>& names : key.neighbours) {
    std::vector<Concept> values;
    std::ranges::copy_if(node.label, std::back_inserter(values),
                         [&](Concept c) { return containsSorted(names, c); });
    extend(values);
  }
  for (const DataRole role : key.dataRoles) {
    std::vector<Concept> values;
    for (const DataRange value : solver().fillers(node.data, role, id.index()))
      values.push_back(extended_->dataAtLeast(1, role, value));
    extend(values);
  }
  return tuples;
}

std::vector<ConcreteRules::Collision> ConcreteRules::collisions() {
  const std::vector<Named> named = namedNodes();
  std::vector<Collision> found;
  for (const KeyRule& key : rules_.keys()) {
    std::map<std::vector<Concept>, Named> holders;
    for (const Named& individual : named) {
      forest_.budget().check();
      const Node& node = forest_[individual.node];
      if (!forest_.has(node, key.trigger) || forest_.has(node, negate(key.domain))) continue;
      for (const auto& tuple : keyValues(key, individual.node)) {
        const auto [holder, isNew] = holders.try_emplace(tuple, individual);
        if (!isNew && holder->second.node != individual.node)
          found.push_back({&key, holder->second, individual, tuple});
      }
    }
  }
  return found;
}

// The fact that the node is in `c`, if it has one or its data restrictions force one.
FactId ConcreteRules::prove(NodeId id, Concept c) {
  const Node& node = forest_[id];
  if (!node.table.slot(c).member.valid() && rules_[c].kind == RuleKind::Data) {
    std::vector<Concept> denied = node.data;
    denied.push_back(negate(c));
    if (const auto core = solver().conflict(denied))
      forest_.derive(id, c, factsOf(id, *core, negate(c)), Mode::Passive);
  }
  return node.table.find(c);
}

// a and b are named, in the key's domain, and share a value of each of its properties  ⟹  a = b
// Where a premise is open it is decided: against the domain, and so that a keeps the value and b avoids it.
// Were both to avoid it, they could meet again on one value after another.
void ConcreteRules::settle(const Collision& collision, bool mayDecide) {
  forest_.budget().check();
  const auto [first, second] = std::pair(collision.first.node, collision.second.node);
  if (forest_.clashed() || !forest_[first].alive() || !forest_[second].alive()) return;
  std::vector<FactId> why{collision.first.name, collision.second.name};
  const auto holds = [&](NodeId id, Concept c, Concept guess) {
    why.push_back(prove(id, c));
    if (why.back().valid()) return true;
    if (forest_[id].table.find(negate(c)).valid()) {
      forest_.derive(id, negate(c), {});
    } else if (mayDecide && forest_.settled()) {
      forest_.decide(id, guess);
    }
    return false;
  };
  const Concept domain = collision.key->domain;
  const auto isShared = [&](Concept value) {
    return holds(first, value, value) && holds(second, value, negate(value));
  };
  const bool proved = holds(first, domain, negate(domain)) && holds(second, domain, negate(domain)) &&
                      std::ranges::all_of(collision.shared, isShared);
  if (!proved) return;
  merge(forest_, first, second, why);
}

bool ConcreteRules::applyKeys() {
  if (rules_.keys().empty() || !forest_.hasIndividuals() || !forest_.cursor().individualsChanged)
    return false;
  const std::vector<Collision> found = collisions();
  forest_.cursor().individualsChanged = !found.empty();
  for (const Collision& collision : found) settle(collision, false);
  if (!found.empty() && forest_.settled()) settle(found[0], true);
  return !found.empty();
}

}  // namespace starframe::tableau
