#include "frame/census/census.hpp"

#include "support/tuning.hpp"

namespace starframe {
namespace {

void fixTotal(Equations& equations, std::uint64_t total) {
  for (const std::int64_t sign : {1, -1}) {
    Inequality& row = equations.program.inequalities.emplace_back();
    row.bound = sign * static_cast<std::int64_t>(total);
    for (const auto& entry : equations.sizes) row.sum.push_back({entry.second, sign});
  }
}

}  // namespace

// Holds a solution against the forests. It has no part in the proof: it only chooses what to ask.
class Census::Inspection {
 public:
  // Fractions show no loophole that a solution in integers might take, so then all finite cells are
  // inspected.
  Inspection(Census& census, const Equations& equations, const Estimate& solution)
      : theory_(census.theory_),
        paths_(census.known_.paths),
        partition_(census.partition_),
        equations_(equations),
        values_(solution.values) {
    if (solution.exact) return;
    const auto include = [&](std::size_t variable) { values_[variable] += values_[variable] == 0 ? 1U : 0U; };
    for (const CellId id : equations.finite) include(equations.sizes.at(id));
    for (const auto& entry : equations.edges) include(entry.second);
  }

  // The atoms that each cell would have to decide for the solution to be more than numbers.
  std::map<CellId, std::set<Atom>> run() {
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
  std::map<CellId, std::set<Atom>> doubts_;
};

Census::Census(const KnowledgeBase& kb, const Theory& theory, std::vector<Individual> individuals,
               Knowledge known, Atom firstHelper, const EngineContext& context)
    : theory_(theory),
      context_(context),
      firstHelper_(firstHelper),
      partition_(kb, theory, std::move(individuals), context),
      known_(std::move(known)) {
  known_.groups = distinctGroups(kb, partition_.individuals());
  if (partition_.cells().empty()) return;
  const CellId whole = *partition_.cells().begin();
  partition_.settle(whole, atomOf(known_.finite));
  if (partition_.isMixed(whole, atomOf(known_.finite))) partition_.split(whole, atomOf(known_.finite));
}

Census::Outcome Census::round(std::optional<std::uint64_t> total) {
  context_.statistics.add("frame.censuses", 1);
  sketch_.reset();
  Equations equations = equationsOf(theory_, partition_, known_, context_.budget);
  finite_ = equations.finite;
  if (total) fixTotal(equations, *total);
  unknowns_ += equations.program.variables;
  std::optional<Estimate> solution = solve(equations.program, tuning::census::kBranches, context_.budget);
  if (!solution) return Outcome::Refuted;
  const std::size_t findings = partition_.findings();
  const auto isStuck = [&] { return partition_.findings() == findings; };
  const Splits splits = splitsFor(Inspection(*this, equations, *solution).run());
  const Concern concern = splits.empty() ? Concern::Marking : splits.begin()->first;
  if (concern != Concern::Membership) {
    if (isStuck() && !total) excludeEmptyCells(equations, solution->values);
    if (!isStuck()) return Outcome::Refined;
    if (!solution->exact && splits.empty())
      solution = solve(equations.program, tuning::census::kLastBranches, context_.budget);
    if (!solution) return Outcome::Refuted;
    if (total && solution->exact) sketch_ = sketchOf(equations, solution->values);
  }
  // Each cell is split at most once, and only for the most urgent concern.
  for (const auto& [own, split] : splits) {
    if (own == concern && partition_.cells().contains(split.first) &&
        partition_.cells().size() < tuning::census::kMostCells)
      partition_.split(split.first, split.second);
  }
  return isStuck() ? Outcome::Exhausted : Outcome::Refined;
}

// An individual has an element of its own as long as its cell has one left.
Sketch Census::sketchOf(const Equations& equations, std::vector<std::uint64_t> values) const {
  const auto take = [&](CellId id) {
    --values[equations.sizes.at(id)];
    std::vector<Lit> literals{kTrue};
    std::ranges::copy_if(partition_[id].cube, std::back_inserter(literals),
                         [&](Lit lit) { return theory_.is(lit, Theory::AtomKind::Name); });
    return literals;
  };
  Sketch sketch(theory_.nominals.size(), {kFalse});
  for (const auto& [place, variable] : equations.places) {
    if (values[variable] > 0 && values[equations.sizes.at(place.second)] > 0)
      sketch[place.first.index()] = take(place.second);
  }
  for (const auto& [id, size] : equations.sizes) {
    while (values[size] > 0) sketch.push_back(take(id));
  }
  return sketch;
}

std::vector<std::pair<Cube, bool>> Census::cells() const {
  std::vector<std::pair<Cube, bool>> all;
  for (const CellId id : partition_.cells()) all.emplace_back(partition_[id].cube, finite_.contains(id));
  return all;
}

std::uint64_t Census::work() const {
  return unknowns_ + tuning::census::kWorkOfQuestion * partition_.questions();
}

// A split by a restriction leaves one part with nothing new known of it, so a class name that brings the
// restriction is the better one.
Census::Splits Census::splitsFor(const std::map<CellId, std::set<Atom>>& doubts) {
  Splits splits;
  for (const auto& [id, atoms] : doubts) {
    std::set<Atom> mixed;
    for (const Atom atom : atoms) {
      partition_.settle(id, atom);
      if (!partition_.isMixed(id, atom)) continue;
      splits.emplace(concernOf(atom), std::pair(id, atom));
      if (atom < firstHelper_) mixed.insert(atom);
    }
    if (mixed.empty()) continue;
    for (const Atom cause : partition_.causesOf(id, mixed)) {
      partition_.settle(id, cause);
      if (partition_.isMixed(id, cause)) splits.emplace(Concern::Membership, std::pair(id, cause));
    }
  }
  return splits;
}

Census::Concern Census::concernOf(Atom atom) const {
  if (atom >= firstHelper_) return Concern::Marking;
  const auto [kind, index] = theory_.atoms[atom];
  if (kind == Theory::AtomKind::Name) return Concern::Membership;
  const bool isCount = kind == Theory::AtomKind::Demand || kind == Theory::AtomKind::Limit ||
                       (kind == Theory::AtomKind::Box && theory_.boxes[BoxId(index)].target == kFalse);
  return isCount ? Concern::Count : Concern::Guidance;
}

// The size of a finite cell is below 1 in every solution  ⟹  no element satisfies its cube.
// With that clause the forests may find more to be impossible, and so more to be finite.
void Census::excludeEmptyCells(const Equations& equations, const std::vector<std::uint64_t>& values) {
  std::vector<std::size_t> unused;
  for (const CellId id : equations.finite) {
    if (values[equations.sizes.at(id)] == 0) unused.push_back(equations.sizes.at(id));
  }
  const std::vector<std::size_t> zero = belowOneInRationals(
      equations.program.variables, equations.program.inequalities, unused, context_.budget);
  std::vector<CellId> empty;
  for (const auto& [id, size] : equations.sizes) {
    if (std::ranges::count(zero, size) > 0) empty.push_back(id);
  }
  if (!empty.empty()) partition_.exclude(empty);
}

}  // namespace starframe
