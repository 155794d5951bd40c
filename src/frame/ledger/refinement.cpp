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

// A literal that is blamed again and again will be in other cells too. Splitting them now saves a round for
// each. A family with few cells that is blamed again and again is split by all its literals.
void Refiner::spread(FamilyId family, Splits& splits) {
  const StarGrammar& grammar = books_.grammars[family];
  const IdVector<CellId, Cell>& cells = books_.partitionOf(family).cells;
  Cube blamed{kTrue};
  for (const auto& entry : splits) std::ranges::copy(entry.second, std::back_inserter(blamed));
  sortUnique(blamed);
  for (const Lit lit : blamed) ++roundsBlamed_[{family, lit}];
  std::erase_if(blamed, [&](Lit lit) {
    return roundsBlamed_[{family, lit}] < tuning::refinement::kRoundsBeforeSpreading;
  });
  std::size_t size = static_cast<std::size_t>(std::ranges::count(cells, false, &Cell::isOut)) + splits.size();
  std::size_t most = size + std::min(size, tuning::refinement::kCellsOfRound * rounds_);
  if (!blamed.empty() && size < tuning::refinement::kFewCells) {
    most = tuning::refinement::kFewCells;
    for (const auto& entry : books_.views[family].exclusions) blamed.push_back(entry.first);
    for (const RestrictionId id : books_.views[family].family.restrictions)
      blamed.push_back(holds(books_.schema.restrictions[id].atom));
  }
  for (const Lit lit : blamed) {
    const bool isFiller = books_.views[family].exclusions.contains(lit);
    IdVector<CellId, bool> asked(cells.size(), !isFiller);
    for (const StarGrammar::Joint& joint : grammar.joints) {
      for (const auto& [near, far] :
           {std::pair(joint.sources, joint.others), std::pair(joint.others, joint.sources)}) {
        budget_.check(grammar.groups[near].size());
        if (std::ranges::none_of(grammar.groups[near],
                                 [&](RuleId end) { return containsSorted(grammar.about[end].asks, lit); }))
          continue;
        for (const RuleId end : grammar.groups[far]) asked[grammar.about[end].cell] = true;
      }
    }
    for (const CellId cell : cells.ids()) {
      if (size >= most || !asked[cell] || cells[cell].isOut() || cells[cell].decides(lit)) continue;
      splits[cell].push_back(lit);
      ++size;
    }
  }
}

std::optional<std::vector<std::vector<Atom>>> Refiner::realise(const Solution& solution) {
  hopes_.clear();
  for (const FamilyId family : solution.uses.ids()) hopes_.add(hopesOf(family, solution.uses[family]));
  splits_.assign(hopes_.size(), {});
  changed_.clear();
  std::vector<std::vector<Atom>> labels;
  for (const LabelDiagram::Path& path : solution.paths) {
    if (auto label = labelOf(path)) labels.push_back(std::move(*label));
  }
  if (labels.size() == solution.paths.size()) return labels;
  ++rounds_;
  for (const FamilyId family : splits_.ids()) {
    if (splits_[family].empty()) continue;
    spread(family, splits_[family]);
    books_.partitions[books_.layerOf(family)].split(splits_[family], labels_);
    changed_.push_back(family);
  }
  return {};
}

}  // namespace starframe::ledger
