#include "frame/census/census.hpp"

#include "frame/tuning.hpp"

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
  const Splits splits = splitsFor(doubtsAbout(theory_, known_.paths, partition_, equations, *solution));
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
Census::Splits Census::splitsFor(const Doubts& doubts) {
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
