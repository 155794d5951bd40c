#include "frame/census/partition.hpp"

namespace starframe {
namespace {

void addFacts(Individual individual, const Cube& cube, Premises& premises) {
  for (const Lit lit : cube) premises.facts.push_back({individual, lit});
}

Cube with(Cube cube, Lit lit) {
  cube.insert(std::ranges::lower_bound(cube, lit), lit);
  return cube;
}

// The sets of nominals that stand together in a clause.
std::vector<std::vector<Individual>> enumerationsOf(const Theory& theory) {
  std::vector<std::vector<Individual>> sets;
  for (const Clause& clause : theory.clauses) {
    std::vector<Individual> names;
    for (const Lit lit : clause) {
      if (isPositive(lit) && theory.is(lit, Theory::AtomKind::Nominal))
        names.emplace_back(theory.atoms[atomOf(lit)].index);
    }
    sortUnique(names);
    if (names.size() > 1) sets.push_back(std::move(names));
  }
  sortUnique(sets);
  return sets;
}

}  // namespace

Partition::Partition(const KnowledgeBase& kb, const Theory& theory, std::vector<Individual> individuals,
                     const EngineContext& context)
    : kb_(kb),
      context_(context),
      theory_(theory),
      probes_{theory_.nominals.add(), theory_.nominals.add()},
      oracle_(std::make_unique<ForestOracle>(kb, theory_, context)),
      edgeTest_(theory_, context.budget),
      individuals_(std::move(individuals)),
      enumerations_(enumerationsOf(theory_)) {
  std::ranges::sort(individuals_);
  if (auto example = exampleOf({})) cells_.insert(all_.add({{}, std::move(*example), individuals_, {}}));
}

std::optional<Core> Partition::ask(const Premises& premises) {
  ++questions_;
  return oracle_->ask(premises);
}

std::optional<std::vector<Atom>> Partition::exampleOf(const Cube& cube) {
  Premises premises;
  addFacts(probes_[0], cube, premises);
  std::optional<Core> core = ask(premises);
  if (!core) return {};
  return std::move(core->labels[core->element[probes_[0]]]);
}

Partition::Nogood Partition::culprits() const {
  Nogood nogood;
  for (const auto& [individual, lit] : oracle_->culprits()) nogood[individual].push_back(lit);
  for (auto& entry : nogood) sortUnique(entry.second);
  return nogood;
}

Bundle Partition::bundle(CellId from, Role role, CellId to) const {
  Role least = role;
  for (const Role super : theory_.roles[role].supers) {
    if (super < least && theory_.isSubRole(super, role)) least = super;
  }
  if (theory_.isSubRole(least, inverse(least))) return {std::min(from, to), least, std::max(from, to)};
  return isInverse(least) ? Bundle{to, inverse(least), from} : Bundle{from, least, to};
}

bool Partition::mayExist(const Bundle& bundle) {
  const Cube& from = all_[bundle.from].cube;
  const Cube& to = all_[bundle.to].cube;
  std::optional<std::size_t>& size = tested_.try_emplace(bundle, SIZE_MAX).first->second;
  if (size && size != from.size() + to.size()) {
    size = from.size() + to.size();
    const bool allowed = edgeTest_.allows(from, bundle.role, to);
    if (!allowed) size.reset();
  }
  return size.has_value();
}

std::vector<CellId> Partition::servers(CellId id, const Demand& demand) {
  std::vector<CellId> found;
  for (const CellId other : cells_) {
    if (all_[other].implies(~demand.filler)) continue;
    const bool possible = mayExist(bundle(id, demand.role, other));
    if (possible) found.push_back(other);
  }
  return found;
}

void Partition::restrict(CellId id, Lit lit) {
  Cell& cell = all_[id];
  cell.cube = with(std::move(cell.cube), lit);
  for (const Individual resident : std::exchange(cell.residents, {})) {
    Premises premises;
    addFacts(resident, cell.cube, premises);
    const bool admitted = oracle_->admits(premises);
    if (admitted) cell.residents.push_back(resident);
  }
  ++findings_;
}

// No forest has an element with the cube and ¬l  ⟹  each element of the cell has l.
void Partition::settle(CellId id, Atom atom) {
  if (all_[id].decides(atom) || isMixed(id, atom)) return;
  const Lit shown = containsSorted(all_[id].example, atom) ? holds(atom) : fails(atom);
  std::optional<std::vector<Atom>> other = exampleOf(with(all_[id].cube, ~shown));
  if (other) {
    mixed_[{id, atom}] = {all_[id].example, std::move(*other)};
  } else {
    restrict(id, shown);
  }
}

void Partition::split(CellId id, Atom atom) {
  for (const std::vector<Atom>& example : mixed_.at({id, atom})) {
    const CellId part = all_.add(all_[id]);
    all_[part].example = example;
    restrict(part, containsSorted(example, atom) ? holds(atom) : fails(atom));
    cells_.insert(part);
  }
  remove(id);
}

void Partition::remove(CellId id) {
  cells_.erase(id);
  all_[id] = {};
  std::erase_if(mixed_, [&](const auto& entry) { return entry.first.first == id; });
  const auto isGone = [&](const auto& entry) { return entry.first.from == id || entry.first.to == id; };
  std::erase_if(tested_, isGone);
  std::erase_if(examined_, isGone);
}

std::vector<Atom> Partition::causesOf(CellId id, const std::set<Atom>& atoms) {
  std::vector<Atom> causes;
  for (const Atom name : theory_.atoms.ids()) {
    if (!theory_.is(holds(name), Theory::AtomKind::Name) || all_[id].decides(name)) continue;
    context_.budget.check();
    for (const Lit lit : {holds(name), fails(name)}) {
      const std::vector<Atom> brought = edgeTest_.consequences(with(all_[id].cube, lit));
      if (std::ranges::none_of(brought, [&](Atom atom) { return atom != name && atoms.contains(atom); }))
        continue;
      causes.push_back(name);
      break;
    }
  }
  return causes;
}

void Partition::exclude(const std::vector<CellId>& empty) {
  oracle_.reset();
  for (const CellId id : empty) {
    theory_.clauses.push_back(denial(all_[id].cube));
    remove(id);
  }
  oracle_ = std::make_unique<ForestOracle>(kb_, theory_, context_);
  mixed_.clear();
  examined_.clear();
  coversFound_.clear();
  for (const CellId id : std::set(cells_)) {
    if (std::optional<std::vector<Atom>> example = exampleOf(all_[id].cube)) {
      all_[id].example = std::move(*example);
    } else {
      remove(id);
    }
  }
  ++findings_;
}

// No forest has an element with the cube and none of o₁ … oₙ  ⟹  these name all elements of the cell.
void Partition::findCovers(CellId id) {
  if (coversFound_.contains(id)) return;
  coversFound_.insert(id);
  for (std::size_t index = 0; index < enumerations_.size(); ++index) {
    Cube others = all_[id].cube;
    for (const Individual name : enumerations_[index]) others.push_back(fails(theory_.nominals[name]));
    const auto holdsInExample = [&](Lit lit) { return satisfies(all_[id].example, lit); };
    if (all_[id].covers.contains(index) || std::ranges::all_of(others, holdsInExample)) continue;
    const bool hasOthers = exampleOf(others).has_value();
    if (hasOthers) continue;
    all_[id].covers.insert(index);
    ++findings_;
  }
}

// No forest has an R edge between two cubes  ⟹  no bundle of R joins cells that imply them. The probes may be
// one element, so this covers loops too.
const Partition::Examples* Partition::examine(const Bundle& bundle) {
  if (const auto known = examined_.find(bundle); known != examined_.end()) return &known->second;
  const bool possible = mayExist(bundle);
  if (!possible) return nullptr;
  Premises premises{{}, {{bundle.role, probes_[0], probes_[1]}}};
  addFacts(probes_[0], all_[bundle.from].cube, premises);
  addFacts(probes_[1], all_[bundle.to].cube, premises);
  if (const std::optional<Core> core = ask(premises)) {
    Examples& examples = examined_[bundle];
    examples = {core->labels[core->element[probes_[0]]], core->labels[core->element[probes_[1]]]};
    return &examples;
  }
  Nogood nogood = culprits();
  const Cube& from = nogood[probes_[0]];
  const Cube& to = nogood[probes_[1]];
  edgeTest_.forbid(from, bundle.role, to);
  for (auto& [other, size] : tested_) {
    if (size && other.role == bundle.role && std::ranges::includes(all_[other.from].cube, from) &&
        std::ranges::includes(all_[other.to].cube, to))
      size.reset();
  }
  ++findings_;
  return nullptr;
}

std::optional<Core> Partition::examine(std::map<Individual, CellId> places) {
  for (;;) {
    Premises premises;
    for (const auto& [individual, id] : places) addFacts(individual, all_[id].cube, premises);
    if (std::optional<Core> core = ask(premises)) return core;
    const Nogood nogood = culprits();
    if (std::ranges::find(nogoods_, nogood) == nogoods_.end()) {
      nogoods_.push_back(nogood);
      ++findings_;
    }
    if (nogood.empty()) return {};
    places.erase(nogood.begin()->first);
  }
}

}  // namespace starframe
