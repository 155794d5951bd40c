#include "frame/ledger/wiring.hpp"

#include <random>
#include <set>

#include "frame/ledger/tuning.hpp"
#include "model/derivation.hpp"

namespace starframe::ledger {
namespace {

class Wirer {
 public:
  Wirer(const Tiling& tiling, const IdVector<ElementId, std::vector<ElementId>>& copies, Frame& frame,
        std::mt19937_64& dice, const Budget& budget)
      : tiling_(tiling),
        derivation_(tiling, budget),
        frame_(frame),
        dice_(dice),
        budget_(budget),
        members_(tiling.cells.size()),
        usesOf_(derivation_.rules().size()) {
    for (const CellId cell : tiling.cells.ids()) {
      for (const ElementId label : tiling.cells[cell])
        std::ranges::copy(copies[label], std::back_inserter(members_[cell]));
      shuffle(members_[cell]);
    }
  }

  void run() {
    hangAnyhow();
    undoCycles();
    std::vector<std::array<std::vector<ElementId>, 2>> ends(tiling_.joints.size());
    for (const Use& use : uses_) {
      const Rule& rule = ruleOf(use);
      if (rule.kind == Rule::Kind::Star && rule.from.valid()) linkToParent(use);
      if (rule.to.empty() && (rule.kind == Rule::Kind::Source || rule.kind == Rule::Kind::Target))
        ends[rule.index][rule.kind == Rule::Kind::Source ? 0 : 1].push_back(uses_[use.parent].element);
    }
    for (const bool absorbed : {false, true}) {
      for (std::size_t index = 0; index < ends.size(); ++index) {
        const Tiling::Joint& joint = tiling_.joints[index];
        if (absorbed && joint.kind == JointKind::Absorbed) absorb(joint, ends[index][0]);
        if (!absorbed && !joint.isAbsorbing()) pairOff(joint, ends[index][0], ends[index][1]);
      }
    }
  }

 private:
  using Rule = Derivation::Rule;
  using JointKind = Tiling::Joint::Kind;
  using UseId = Id<struct RuleUseTag>;
  struct Use {
    Derivation::RuleId rule;
    UseId parent;
    ElementId element;  // of a star
  };

  const Rule& ruleOf(const Use& use) const { return derivation_.rules()[use.rule]; }

  // Unlike std::shuffle, the same with every standard library.
  template <class Value>
  void shuffle(std::vector<Value>& values) {
    for (std::size_t size = values.size(); size > 1; --size)
      std::swap(values[size - 1], values[dice_() % size]);
  }

  // The balance gives each use a token to hang from.
  void hangAnyhow() {
    IdVector<Derivation::Symbol, std::vector<UseId>> tokens(derivation_.symbols());
    IdVector<CellId, std::vector<ElementId>> free = members_;
    for (const Derivation::RuleId id : derivation_.rules().ids()) {
      const Rule& rule = derivation_.rules()[id];
      for (std::size_t left = rule.count->prefix.get_ui(); left > 0; --left) {
        budget_.check();
        const UseId use = usesOf_[id].emplace_back(uses_.add({id, {}, {}}));
        for (const auto& [symbol, copies] : rule.to) tokens[symbol].insert(tokens[symbol].end(), copies, use);
        if (rule.kind != Rule::Kind::Star) continue;
        uses_[use].element = free[tiling_.stars[rule.index].cell].back();
        free[tiling_.stars[rule.index].cell].pop_back();
      }
    }
    for (std::vector<UseId>& makers : tokens) shuffle(makers);
    for (Use& use : uses_) {
      const Rule& rule = ruleOf(use);
      if (rule.isGraft) {
        const std::vector<UseId>& hosts = usesOf_[rule.hosts[dice_() % rule.hosts.size()]];
        use.parent = hosts[dice_() % hosts.size()];
      } else if (rule.from.valid()) {
        use.parent = tokens[rule.from].back();
        tokens[rule.from].pop_back();
      }
    }
  }

  // A use on a cycle, or an invalid one.
  UseId onCycle() const {
    IdVector<UseId, UseId> seenFrom(uses_.size());
    budget_.check(uses_.size());
    for (const UseId start : uses_.ids()) {
      UseId use = start;
      for (; use.valid() && !seenFrom[use].valid(); use = uses_[use].parent) seenFrom[use] = start;
      if (use.valid() && seenFrom[use] == start) return use;
    }
    return {};
  }

  // Take the use on a cycle whose rule a root reaches first, and hang it from a use of an earlier rule, in
  // exchange for one that hangs there. Then the cycle is gone, or it has an earlier rule on it.
  void undoCycles() {
    IdVector<Derivation::RuleId, std::size_t> rank(derivation_.rules().size());
    const std::vector<Derivation::RuleId> order = derivation_.reachedInOrder();
    for (std::size_t position = 0; position < order.size(); ++position) rank[order[position]] = position;
    const auto rankOf = [&](UseId use) { return rank[uses_[use].rule]; };
    for (UseId start = onCycle(); start.valid(); start = onCycle()) {
      UseId first = start;
      for (UseId use = uses_[start].parent; use != start; use = uses_[use].parent)
        first = rankOf(use) < rankOf(first) ? use : first;
      const Rule& rule = ruleOf(uses_[first]);
      if (rule.isGraft) {
        uses_[first].parent =
            usesOf_[std::ranges::min(rule.hosts, {}, [&](Derivation::RuleId host) { return rank[host]; })][0];
        continue;
      }
      const auto rival = std::ranges::find_if(uses_, [&](const Use& use) {
        return ruleOf(use).from == rule.from && rankOf(use.parent) < rankOf(first);
      });
      std::swap(uses_[first].parent, rival->parent);
    }
  }

  void link(const Tiling::Joint& joint, ElementId from, ElementId to) {
    Link& made = frame_.links.emplace_back(Link{from, to, joint.forward, joint.backward});
    if (joint.kind == JointKind::Pairs) frame_.links.push_back({to, from, made.forward, made.backward});
    joined_.insert(std::minmax(from, to));
  }
  bool isFree(ElementId from, ElementId to) const {
    return from != to && !joined_.contains(std::minmax(from, to));
  }

  void linkToParent(const Use& star) {
    const Use& end = uses_[star.parent];
    const Tiling::Joint& joint = tiling_.joints[ruleOf(end).index];
    const bool climbs = !tiling_.rays[tiling_.stars[ruleOf(star).index].parent].witnesses.empty();
    if (ruleOf(end).isGraft) {
      link(joint, star.element, uses_[end.parent].element);
      frame_.links.back().witnessForward = climbs;
      return;
    }
    const Use& source = uses_[end.parent];
    link(joint, uses_[source.parent].element, star.element);
    frame_.links.back().witnessBackward = climbs;
    frame_.links.back().witnessForward = !tiling_.rays[RayId(ruleOf(source).from.index())].witnesses.empty();
  }

  void pairOff(const Tiling::Joint& joint, std::vector<ElementId> sources, std::vector<ElementId> targets) {
    shuffle(sources);
    if (joint.kind == JointKind::Pairs) {
      if (sources.size() % 2 != 0) link(joint, sources.back(), sources.back());
      const std::size_t half = sources.size() / 2;
      targets.assign(sources.begin() + static_cast<std::ptrdiff_t>(half),
                     sources.begin() + static_cast<std::ptrdiff_t>(2 * half));
      sources.resize(half);
    }
    std::vector<std::size_t> doubled;
    const auto exchange = [&](std::size_t one, std::size_t other) {
      budget_.check();
      if (!isFree(sources[one], targets[other]) || !isFree(sources[other], targets[one])) return false;
      for (const std::size_t edge : {one, other})
        joined_.erase(joined_.find(std::minmax(sources[edge], targets[edge])));
      std::swap(targets[one], targets[other]);
      for (const std::size_t edge : {one, other}) joined_.insert(std::minmax(sources[edge], targets[edge]));
      return true;
    };
    for (std::size_t edge = 0; edge < sources.size(); ++edge) {
      if (!isFree(sources[edge], targets[edge])) doubled.push_back(edge);
      joined_.insert(std::minmax(sources[edge], targets[edge]));
    }
    for (const std::size_t edge : doubled) {
      for (std::size_t other = 0; other < sources.size() && !exchange(edge, other);) ++other;
    }
    for (std::size_t edge = 0; edge < sources.size(); ++edge) link(joint, sources[edge], targets[edge]);
  }

  // An absorber that is no neighbour yet is best, and else one that no ray of the element ends in.
  void absorb(const Tiling::Joint& joint, const std::vector<ElementId>& sources) {
    std::vector<ElementId> absorbers;
    for (const CellId cell : joint.absorbers)
      std::ranges::copy(members_[cell], std::back_inserter(absorbers));
    shuffle(absorbers);
    for (const ElementId source : sources) {
      budget_.check();
      auto chosen =
          std::ranges::find_if(absorbers, [&](ElementId absorber) { return isFree(source, absorber); });
      if (chosen == absorbers.end())
        chosen = std::ranges::find_if(
            absorbers, [&](ElementId absorber) { return !sent_.contains({source, absorber}); });
      link(joint, source, chosen == absorbers.end() ? absorbers[0] : *chosen);
      sent_.emplace(source, frame_.links.back().to);
    }
  }

  const Tiling& tiling_;
  const Derivation derivation_;
  Frame& frame_;
  std::mt19937_64& dice_;
  const Budget& budget_;
  IdVector<CellId, std::vector<ElementId>> members_;
  IdVector<UseId, Use> uses_;
  IdVector<Derivation::RuleId, std::vector<UseId>> usesOf_;
  std::multiset<std::pair<ElementId, ElementId>> joined_;
  std::set<std::pair<ElementId, ElementId>> sent_;
};

}  // namespace

std::optional<Frame> wired(const Certificate& certificate, std::uint64_t seed, const Budget& budget) {
  if (sizeOf(certificate).exceeds(tuning::wiring::kMostElements)) return {};
  mpz_class rays;
  for (const Tiling& tiling : certificate.tilings) {
    for (const Tiling::Star& star : tiling.stars) {
      for (const auto& [ray, copies] : star.rays) rays += star.count.prefix * mpz_class(copies);
    }
  }
  if (rays > tuning::wiring::kMostRays) return {};
  Frame frame;
  IdVector<ElementId, std::vector<ElementId>> copies(certificate.counts.size());
  for (const ElementId label : copies.ids()) {
    while (copies[label].size() < certificate.counts[label].prefix)
      copies[label].push_back(frame.elements.add(certificate.labels.elements[label]));
  }
  for (const Link& loop : certificate.labels.links) {
    for (const ElementId copy : copies[loop.from])
      frame.links.push_back({copy, copy, loop.forward, loop.backward});
  }
  std::mt19937_64 dice(seed);
  for (const Tiling& tiling : certificate.tilings) Wirer(tiling, copies, frame, dice, budget).run();
  std::erase_if(frame.links, [](const Link& link) { return link.forward.empty() && link.backward.empty(); });
  return frame;
}

}  // namespace starframe::ledger
