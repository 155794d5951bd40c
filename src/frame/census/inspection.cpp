#include "frame/census/inspection.hpp"

namespace starframe {
namespace {

class Inspection {
 public:
  // Fractions show no loophole that a solution in integers might take, so then all finite cells are
  // inspected.
  Inspection(const Theory& theory, const std::vector<FirstStep>& paths, Partition& partition,
             const Equations& equations, const Estimate& solution)
      : theory_(theory),
        paths_(paths),
        partition_(partition),
        equations_(equations),
        values_(solution.values) {
    if (solution.exact) return;
    const auto include = [&](std::size_t variable) { values_[variable] += values_[variable] == 0 ? 1U : 0U; };
    for (const CellId id : equations.finite) include(equations.sizes.at(id));
    for (const auto& entry : equations.edges) include(entry.second);
  }

  Doubts run() {
    inspectPlaces();
    for (const auto& [bundle, variable] : equations_.edges) {
      if (values_[variable] > 0) use(bundle);
    }
    for (const auto& [id, variable] : equations_.sizes) {
      if (values_[variable] > 0) use(id);
    }
    while (!agenda_.empty()) {
      const CellId id = agenda_.back();
      agenda_.pop_back();
      partition_.findCovers(id);
      for (const Demand& demand : demandsOf(theory_, partition_[id])) useServers(id, demand);
    }
    for (const auto& [id, atoms] : seen_) {
      for (const Atom atom : atoms) {
        if (isAboutCounts(atom)) doubt(id, holds(atom));
      }
    }
    for (const auto& [from, role, to] : used_) {
      inspectEdge(from, role, to);
      inspectEdge(to, inverse(role), from);
    }
    return std::move(doubts_);
  }

 private:
  bool isInhabited(CellId id) const { return values_[equations_.sizes.at(id)] > 0; }
  void see(CellId id, const std::vector<Atom>& label) {
    use(id);
    seen_[id].insert(label.begin(), label.end());
  }
  void doubt(CellId id, Lit lit) {
    if (!partition_[id].decides(atomOf(lit))) doubts_[id].insert(atomOf(lit));
  }

  void use(CellId id) {
    if (seen_.contains(id)) return;
    seen_[id].insert(partition_[id].example.begin(), partition_[id].example.end());
    agenda_.push_back(id);
  }

  void use(const Bundle& bundle) {
    const Partition::Examples* examples = partition_.examine(bundle);
    if (examples == nullptr) return;
    used_.insert(bundle);
    see(bundle.from, (*examples)[0]);
    see(bundle.to, (*examples)[1]);
  }

  void inspectPlaces() {
    std::map<Individual, CellId> places;
    for (const auto& [place, variable] : equations_.places) {
      if (values_[variable] > 0) places.insert(place);
    }
    const std::optional<Core> core = partition_.examine(places);
    if (!core) return;
    for (const auto& [individual, id] : places) {
      const std::vector<Atom>& label = core->labels[core->element[individual]];
      if (std::ranges::all_of(partition_[id].cube, [&](Lit lit) { return satisfies(label, lit); }))
        see(id, label);
    }
  }

  // Enough servers to meet the demand, and one of those that keep the cell from being finite.
  void useServers(CellId id, const Demand& demand) {
    const std::vector<CellId> servers = partition_.servers(id, demand);
    const auto isUsed = [&](CellId to) { return used_.contains(partition_.bundle(id, demand.role, to)); };
    std::uint64_t missing = isInhabited(id) ? demand.count : 0;
    for (const bool used : {true, false}) {
      for (const CellId to : servers) {
        if (missing == 0 || isUsed(to) != used || !isInhabited(to)) continue;
        missing -= std::min(missing, values_[equations_.sizes.at(to)]);
        use(partition_.bundle(id, demand.role, to));
      }
    }
    const auto bounds = [&](CellId to) {
      return equations_.finite.contains(to) &&
             limitsArrivals(theory_, partition_[id], demand.role, partition_[to]);
    };
    if (equations_.finite.contains(id) || std::ranges::none_of(servers, bounds)) return;
    if (const auto escape = std::ranges::find_if_not(servers, bounds); escape != servers.end())
      use(partition_.bundle(id, demand.role, *escape));
  }

  bool isAboutCounts(Atom atom) const {
    const auto [kind, index] = theory_.atoms[atom];
    if (kind == Theory::AtomKind::Demand)
      return !theory_.roles[theory_.demands[DemandId(index)].role].witnessOf.valid();
    return kind == Theory::AtomKind::Limit || kind == Theory::AtomKind::Nominal;
  }

  // The step of a path leads to its goal or to a next step, and those are the better splits.
  Lit fillerInDoubt(const Demand& demand, CellId to) const {
    const auto path = std::ranges::find(paths_, demand.atom, &FirstStep::demand);
    if (path == paths_.end()) return demand.filler;
    if (!partition_[to].implies(~path->goal)) return path->goal;
    return partition_[to].implies(fails(demand.atom)) ? demand.filler : holds(demand.atom);
  }

  // What the restrictions of `from` ask of `to`.
  void inspectEdge(CellId from, Role role, CellId to) {
    for (const Atom atom : seen_.at(from)) {
      const auto [kind, index] = theory_.atoms[atom];
      const bool implied = partition_[from].implies(holds(atom));
      if (kind == Theory::AtomKind::Demand && implied) {
        const Demand& demand = theory_.demands[DemandId(index)];
        if (theory_.isSubRole(role, demand.role)) doubt(to, fillerInDoubt(demand, to));
      } else if (kind == Theory::AtomKind::Limit && implied) {
        const Limit& limit = theory_.limits[LimitId(index)];
        if (theory_.isSubRole(role, limit.role)) doubt(to, limit.exempt);
      } else if (kind == Theory::AtomKind::Box) {
        const Box& box = theory_.boxes[BoxId(index)];
        if (!theory_.isSubRole(role, box.role) || partition_[to].implies(box.target)) continue;
        doubt(from, holds(atom));
        doubt(to, box.target);
      }
    }
  }

  const Theory& theory_;
  const std::vector<FirstStep>& paths_;
  Partition& partition_;
  const Equations& equations_;
  std::vector<std::uint64_t> values_;
  std::map<CellId, std::set<Atom>> seen_;  // true in some example
  std::vector<CellId> agenda_;
  std::set<Bundle> used_;
  Doubts doubts_;
};

}  // namespace

Doubts doubtsAbout(const Theory& theory, const std::vector<FirstStep>& paths, Partition& partition,
                   const Equations& equations, const Estimate& solution) {
  return Inspection(theory, paths, partition, equations, solution).run();
}

}  // namespace starframe
