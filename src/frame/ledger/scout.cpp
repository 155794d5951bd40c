#include "frame/ledger/scout.hpp"

namespace starframe::ledger {

Scout::Scout(Books& books, LabelSolver& labels, const Budget& budget)
    : books_(books), labels_(labels), budget_(budget) {
  for (const Atom name : books.schema.names) agenda_.push_back({holds(name)});
}

// The label is one of those with a sighting, and `implied` is what they all have.
void Scout::follow(FamilyId family, const std::vector<Atom>& label, const Cube& implied) {
  const Schema& schema = books_.schema;
  const std::vector<RestrictionId>& all = books_.views[family].family.restrictions;
  for (const RestrictionId id : all) {
    const Restriction& demand = schema.restrictions[id];
    if (!demand.isDemand() || !containsSorted(label, demand.atom)) continue;
    budget_.check(all.size());
    const std::vector<Role> roles = schema.above(demand.role);
    Cube next;
    for (const RestrictionId other : all) {
      const Restriction& own = schema.restrictions[other];
      if (containsSorted(implied, holds(own.atom)) &&
          (other == id || (own.count == 0 && containsSorted(roles, own.role))))
        std::ranges::copy(own.filler, std::back_inserter(next));
    }
    sortUnique(next);
    if (!seen_.contains(next)) seen_.insert(agenda_.emplace_back(std::move(next)));
  }
}

std::vector<FamilyId> Scout::explore(std::size_t sightings) {
  std::vector<FamilyId> changed;
  sighted_.resize(books_.views.size());
  for (; sightings > 0 && !agenda_.empty(); --sightings, agenda_.pop_front()) {
    const Cube sighting = agenda_.front();
    const std::optional<std::vector<Atom>> label = labels_.find(sighting);
    for (const FamilyId family : IdRange<FamilyId>(label ? books_.views.size() : 0)) {
      const FamilyView& view = books_.views[family];
      const Cube implied = labels_.implied(sighting, view.vocabulary).value_or(Cube());
      follow(family, *label, implied);
      Cube fillers;
      std::ranges::set_union(implied, books_.schema.inForest, std::back_inserter(fillers));
      std::erase_if(fillers, [&](Lit lit) { return !view.exclusions.contains(lit); });
      if (sighted_[family].contains(fillers)) continue;
      budget_.check(books_.partitionOf(family).cells.size());
      if (books_.partitions[books_.layerOf(family)].isolate(fillers, labels_)) changed.push_back(family);
      sighted_[family].insert(std::move(fillers));
    }
  }
  return changed;
}

bool Scout::hasSighted(FamilyId family, const Cell& cell) const {
  budget_.check(sighted_[family].size() + 1);
  return std::ranges::any_of(
      sighted_[family], [&](const Cube& fillers) { return std::ranges::includes(cell.implied, fillers); });
}

}  // namespace starframe::ledger
