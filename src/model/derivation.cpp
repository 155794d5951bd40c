// The balance and the five conditions of docs/calculus.md. The ledger finds violations of them with code of
// its own.
#include "model/derivation.hpp"

#include <map>

#include "support/components.hpp"

namespace starframe {

Derivation::Derivation(const Tiling& tiling, const Budget& budget)
    : tiling_(tiling), budget_(budget), symbols_(tiling.rays.size() + tiling.joints.size()) {
  using RuleKind = Rule::Kind;
  const auto symbolOf = [](RayId ray) { return Symbol(ray.index()); };
  isDownward_.resize(symbols_);
  IdVector<CellId, std::vector<RuleId>> hosts(tiling.cells.size());
  for (std::size_t index = 0; index < tiling.stars.size(); ++index) {
    const Tiling::Star& star = tiling.stars[index];
    const RuleId rule = rules_.add({RuleKind::Star, index, symbolOf(star.parent), {}, &star.count});
    for (const auto& [ray, copies] : star.rays) {
      rules_[rule].to.emplace_back(symbolOf(ray), copies);
      isDownward_[symbolOf(ray)] = true;
    }
    if (star.count.prefix > 0) hosts[star.cell].push_back(rule);
  }
  for (const RayId ray : tiling.rays.ids()) {
    if (!tiling.rays[ray].idle.isZero())
      rules_.add({RuleKind::Idle, 0, symbolOf(ray), {}, &tiling.rays[ray].idle});
    std::ranges::copy(tiling.rays[ray].witnesses, std::back_inserter(witnesses_));
  }
  sortUnique(witnesses_);
  for (std::size_t index = 0; index < tiling.joints.size(); ++index) {
    budget.check();
    const Tiling::Joint& joint = tiling.joints[index];
    const Symbol own(tiling.rays.size() + index);
    const bool isTree = joint.kind == Tiling::Joint::Kind::Tree;
    for (const Tiling::End& end : joint.sources) {
      Rule& rule = rules_[rules_.add({RuleKind::Source, index, symbolOf(end.ray), {}, &end.count})];
      if (isTree) rule.to = {{own, 1}};
      if (joint.kind != Tiling::Joint::Kind::Graft) continue;
      rule.to = {{std::exchange(rule.from, {}), 1}};
      rule.isGraft = true;
      for (const CellId cell : joint.absorbers)
        std::ranges::copy(hosts[cell], std::back_inserter(rule.hosts));
    }
    for (const Tiling::End& end : joint.targets) {
      rules_.add(isTree ? Rule{RuleKind::Target, index, own, {{symbolOf(end.ray), 1}}, &end.count}
                        : Rule{RuleKind::Target, index, symbolOf(end.ray), {}, &end.count});
    }
  }
}

std::vector<Derivation::RuleId> Derivation::reachedInOrder() const {
  IdVector<Symbol, std::vector<RuleId>> takers(symbols_);
  IdVector<RuleId, std::vector<RuleId>> guests(rules_.size());
  IdVector<RuleId, bool> reached(rules_.size());
  std::vector<RuleId> order;
  const auto reach = [&](RuleId rule) {
    if (!reached[rule]) order.push_back(rule);
    reached[rule] = true;
  };
  for (const RuleId id : rules_.ids()) {
    const Rule& rule = rules_[id];
    if (rule.count->prefix == 0) continue;
    for (const RuleId host : rule.hosts) guests[host].push_back(id);
    if (rule.from.valid()) takers[rule.from].push_back(id);
    if (!rule.from.valid() && !rule.isGraft) reach(id);
  }
  for (std::size_t next = 0; next < order.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    budget_.check();
    std::ranges::for_each(guests[order[next]], reach);
    for (const auto& [symbol, copies] : rules_[order[next]].to)
      std::ranges::for_each(std::exchange(takers[symbol], {}), reach);
  }
  return order;
}

std::optional<std::string> Derivation::fault() const {
  IdVector<Symbol, mpz_class> open(symbols_);
  IdVector<Symbol, bool> madeEndlessly(symbols_);
  IdVector<Symbol, bool> takenEndlessly(symbols_);
  std::size_t used = 0;
  for (const Rule& rule : rules_) {
    used += rule.count->prefix > 0 ? 1U : 0U;
    if (rule.isGraft && rule.hosts.empty()) return "a graft has no absorber in the prefix";
    for (const auto& [symbol, copies] : rule.to) {
      open[symbol] += rule.count->prefix * mpz_class(copies);
      if (rule.count->endless) madeEndlessly[symbol] = true;
    }
    if (!rule.from.valid()) continue;
    open[rule.from] -= rule.count->prefix;
    if (rule.count->endless) takenEndlessly[rule.from] = true;
  }
  for (const Symbol symbol : open.ids()) {
    if (open[symbol] < 0 || madeEndlessly[symbol] != takenEndlessly[symbol] ||
        (open[symbol] > 0 && !takenEndlessly[symbol])) {
      const std::size_t rays = tiling_.rays.size();
      return (symbol.index() < rays ? "ray " + std::to_string(symbol.index())
                                    : "joint " + std::to_string(symbol.index() - rays)) +
             " is not used as often as it occurs";
    }
  }
  if (reachedInOrder().size() != used) return "some star-types hang from each other, and from no root";
  if (auto fault = sourceFault(open)) return fault;
  if (!std::ranges::all_of(witnesses_, [&](WitnessId witness) { return canEnd(witness); }))
    return "a witness path descends and cannot end";
  return {};
}

bool Derivation::isMarked(Symbol symbol, WitnessId witness) const {
  return isDownward_[symbol] && containsSorted(tiling_.rays[RayId(symbol.index())].witnesses, witness);
}

// Conditions 2 to 4, on each strong component of the endless rules that no endless rule enters.
std::optional<std::string> Derivation::sourceFault(const IdVector<Symbol, mpz_class>& open) const {
  Arcs arcs;
  for (const Rule& rule : rules_) {
    for (const auto& [symbol, copies] : rule.to) {
      if (rule.count->endless)
        arcs.emplace_back(rule.from.valid() ? rule.from.index() : symbols_, symbol.index());
    }
  }
  const std::vector<std::size_t> component = strongComponents(symbols_ + 1, arcs);
  std::map<std::size_t, std::vector<const Rule*>> sources;
  for (const Rule& rule : rules_) {
    if (rule.count->endless && rule.from.valid()) sources[component[rule.from.index()]].push_back(&rule);
  }
  for (const auto& [from, to] : arcs) {
    if (component[from] != component[to]) sources.erase(component[to]);
  }
  for (const auto& [source, members] : sources) {
    budget_.check();
    bool forks = false;
    bool drains = false;
    for (const Rule* rule : members) {
      mpz_class inside;
      for (const auto& [symbol, copies] : rule->to)
        inside += component[symbol.index()] == source ? copies : 0;
      forks |= inside > 1;
      drains |= inside == 0;
    }
    if (std::ranges::none_of(members, [&](const Rule* rule) { return open[rule->from] > 0; }))
      return "an endless part has no open ray to grow from";
    if (drains && !forks) return "a line that never forks is said to end infinitely often";
    for (const WitnessId witness : witnesses_) {
      const auto follows = [&](const Rule* rule) {
        return !isDownward_[rule->from] || isMarked(rule->from, witness);
      };
      if (std::ranges::all_of(members, follows)) return "an endless part is one witness path";
    }
  }
  return {};
}

// Condition 5. A symbol is good if some endless rule takes the path from it to good symbols only.
bool Derivation::canEnd(WitnessId witness) const {
  IdVector<Symbol, bool> good(symbols_);
  const auto isSettled = [&](const auto& product) {
    return good[product.first] || (isDownward_[product.first] && !isMarked(product.first, witness));
  };
  for (bool grown = true; std::exchange(grown, false);) {
    for (const Rule& rule : rules_) {
      budget_.check();
      if (!rule.count->endless || !rule.from.valid() || good[rule.from]) continue;
      if (!std::ranges::all_of(rule.to, isSettled)) continue;
      good[rule.from] = true;
      grown = true;
    }
  }
  return std::ranges::all_of(rules_, [&](const Rule& rule) {
    return !rule.count->endless || !rule.from.valid() || !isMarked(rule.from, witness) || good[rule.from];
  });
}

}  // namespace starframe
