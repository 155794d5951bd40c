#include "frame/ledger/refinement.hpp"

#include "frame/ledger/tuning.hpp"

namespace starframe::ledger {

IdVector<CellId, Refiner::Hopes> Refiner::hopesOf(FamilyId family, const Uses& uses) const {
  const StarGrammar& grammar = books_.grammars[family];
  const FamilyView& view = books_.views[family];
  IdVector<CellId, Hopes> hopes(grammar.stars.size());
  IdVector<CellId, std::set<Role>> roles(grammar.stars.size());
  for (const StarGrammar::Joint& joint : grammar.joints) {
    std::array<std::vector<StarGrammar::Absorber>, 2> sides;
    for (const RuleId end : usedOf(grammar.groups[joint.sources], uses))
      sides[0].push_back({grammar.about[end].cell, grammar.about[end].asks});
    if (sides[0].empty()) continue;
    for (const RuleId end :
         joint.absorbers.empty() ? usedOf(grammar.groups[joint.others], uses) : std::vector<RuleId>())
      sides[1].push_back({grammar.about[end].cell, grammar.about[end].asks});
    std::ranges::copy_if(joint.absorbers, std::back_inserter(sides[1]),
                         [&](const StarGrammar::Absorber& absorber) {
                           return !usedOf(grammar.groups[grammar.stars[absorber.cell]], uses).empty();
                         });
    for (const std::size_t side : {0U, 1U}) {
      Cube asked;
      for (const auto& far : sides[1 - side]) std::ranges::copy(far.asks, std::back_inserter(asked));
      sortUnique(asked);
      for (const auto& near : sides[side]) {
        budget_.check(asked.size() + 1);
        std::ranges::copy(asked, std::back_inserter(hopes[near.cell].fillers));
        for (const Role role : view.roleSets[joint.roles])
          roles[near.cell].insert(side == 0 ? role : inverse(role));
      }
    }
  }
  for (const CellId id : hopes.ids()) {
    const Cell& cell = books_.partitionOf(family).cells[id];
    sortUnique(hopes[id].fillers);
    std::erase_if(hopes[id].fillers, [&](Lit lit) { return cell.has(lit); });
    for (const RestrictionId own : view.family.restrictions) {
      const Restriction& restriction = books_.schema.restrictions[own];
      if (!cell.decides(holds(restriction.atom)) &&
          (restriction.isDemand() || roles[id].contains(restriction.role)))
        hopes[id].absences.push_back(fails(restriction.atom));
    }
    sortUnique(hopes[id].absences);
  }
  return hopes;
}

// A conflict is blamed on a filler where it has one: the cell that has the filler then implies the
// restrictions that come with it.
std::optional<std::vector<Atom>> Refiner::labelOf(const LabelDiagram::Path& path) {
  Cube given;
  for (const LayerId layer : path.cells.ids())
    std::ranges::copy(books_.partitions[layer].cells[path.cells[layer]].cube, std::back_inserter(given));
  sortUnique(given);
  if (!labels_.find(given)) {
    diagrams_.forbid(labels_.conflict(given));
    return {};
  }
  struct Hope {
    Lit lit;
    FamilyId family;
    bool isFiller;
  };
  std::vector<Hope> hopes;
  for (const bool isFiller : {true, false}) {
    for (const FamilyId family : hopes_.ids()) {
      const Hopes& own = hopes_[family][path.cells[books_.layerOf(family)]];
      for (const Lit lit : isFiller ? own.fillers : own.absences) hopes.push_back({lit, family, isFiller});
    }
  }
  for (std::size_t conflicts = 0; conflicts < tuning::refinement::kConflictsOfLabel; ++conflicts) {
    Cube wanted;
    for (const Hope& hope : hopes) wanted.push_back(hope.lit);
    Cube all = wanted;
    all.insert(all.end(), given.begin(), given.end());
    if (auto label = labels_.find(all)) return conflicts == 0 ? label : std::nullopt;
    const Cube conflict = labels_.conflict(wanted);
    const auto isInvolved = [&](const Hope& hope) {
      return containsSorted(conflict, hope.lit) && !containsSorted(given, hope.lit);
    };
    const Hope blamed = *std::ranges::find_if(hopes, isInvolved);
    std::vector<Lit>& split = splits_[blamed.family][path.cells[books_.layerOf(blamed.family)]];
    split.push_back(blamed.isFiller ? blamed.lit : ~blamed.lit);
    std::erase_if(hopes,
                  [&](const Hope& hope) { return hope.lit == blamed.lit && hope.family == blamed.family; });
  }
  return {};
}

// The cells at the far end of an edge that asks for the filler.
IdVector<CellId, bool> Refiner::askedFor(FamilyId family, Lit filler) const {
  const StarGrammar& grammar = books_.grammars[family];
  IdVector<CellId, bool> asked(grammar.stars.size());
  const auto asks = [&](RuleId end) { return containsSorted(grammar.about[end].asks, filler); };
  for (const StarGrammar::Joint& joint : grammar.joints) {
    for (const auto& [near, far] :
         {std::pair(joint.sources, joint.others), std::pair(joint.others, joint.sources)}) {
      budget_.check(grammar.groups[near].size());
      if (std::ranges::none_of(grammar.groups[near], asks)) continue;
      for (const RuleId end : grammar.groups[far]) asked[grammar.about[end].cell] = true;
    }
  }
  return asked;
}

// A literal that is blamed again and again will be in other cells too, and splitting them now saves a round
// for each. After some rounds, a family with few cells is split by all its literals.
Refiner::Splits Refiner::spread(FamilyId family) {
  const IdVector<CellId, Cell>& cells = books_.partitionOf(family).cells;
  const FamilyView& view = books_.views[family];
  const auto rules = std::ranges::count(books_.grammars[family].rules, true, &TreeGrammar::Rule::isLeft);
  if (static_cast<std::size_t>(rules) > tuning::refinement::kRulesOfRound * rounds_) return {};
  Cube literals;
  for (const auto& [lit, rounds] : roundsBlamed_[family]) {
    if (rounds >= tuning::refinement::kRoundsBeforeSpreading) literals.push_back(lit);
  }
  auto size = static_cast<std::size_t>(std::ranges::count(cells, false, &Cell::isOut));
  const std::size_t most = tuning::refinement::kCellsOfRound * rounds_;
  if (!roundsBlamed_[family].empty() && rounds_ > tuning::refinement::kRoundsBeforeSpreading &&
      size < tuning::refinement::kFewCells) {
    for (const auto& entry : view.exclusions) literals.push_back(entry.first);
    for (const RestrictionId id : view.family.restrictions)
      literals.push_back(holds(books_.schema.restrictions[id].atom));
  }
  Splits splits;
  for (const Lit lit : literals) {
    const IdVector<CellId, bool> asked =
        view.exclusions.contains(lit) ? askedFor(family, lit) : IdVector<CellId, bool>(cells.size(), true);
    for (const CellId cell : cells.ids()) {
      if (size >= most || !asked[cell] || cells[cell].isOut() || cells[cell].decides(lit) ||
          splits.contains(cell))
        continue;
      splits[cell] = {lit};
      ++size;
    }
  }
  return splits;
}

bool Refiner::split() {
  changed_.clear();
  for (const FamilyId family : splits_.ids()) {
    if (splits_[family].empty()) continue;
    books_.partitions[books_.layerOf(family)].split(splits_[family], labels_);
    changed_.push_back(family);
  }
  return !changed_.empty();
}

bool Refiner::anticipate() {
  for (const FamilyId family : splits_.ids()) splits_[family] = spread(family);
  return split();
}

std::optional<std::vector<std::vector<Atom>>> Refiner::realise(const Solution& solution) {
  hopes_.clear();
  for (const FamilyId family : solution.uses.ids()) hopes_.add(hopesOf(family, solution.uses[family]));
  splits_.assign(hopes_.size(), {});
  roundsBlamed_.resize(hopes_.size());
  std::vector<std::vector<Atom>> labels;
  for (const LabelDiagram::Path& path : solution.paths) {
    if (auto label = labelOf(path)) labels.push_back(std::move(*label));
  }
  if (labels.size() == solution.paths.size()) return labels;
  ++rounds_;
  for (const FamilyId family : splits_.ids()) {
    std::set<Lit> blamed;
    for (const auto& entry : splits_[family]) blamed.insert(entry.second.begin(), entry.second.end());
    for (const Lit lit : blamed) ++roundsBlamed_[family][lit];
  }
  split();
  return {};
}

}  // namespace starframe::ledger
