#include "frame/ledger/cell_stars.hpp"

#include "frame/ledger/limits.hpp"
#include "frame/ledger/tuning.hpp"
#include "support/worker_group.hpp"

namespace starframe::ledger {
namespace {

// An element of a model chooses just enough neighbours for each demand. An edge then serves some set of
// demands, and is exempt from some set of limits. So these sets are all tried, for each set of roles.
class SlotFinder {
 public:
  SlotFinder(const Schema& schema, const FamilyView& view, const std::map<Lit, CellSet>& mayHave,
             const Budget& budget)
      : schema_(schema), view_(view), mayHave_(mayHave), budget_(budget) {}

  CellStars run(const Cell& cell) {
    std::vector<const Restriction*> boxes;
    for (const RestrictionId id : view_.family.restrictions) {
      const Restriction& restriction = schema_.restrictions[id];
      if (!cell.has(holds(restriction.atom))) continue;
      if (restriction.isDemand()) found_.demands.push_back(id);
      if (restriction.counts()) found_.limits.push_back(id);
      if (restriction.count == 0) boxes.push_back(&restriction);
    }
    for (const RoleSetIndex roles : view_.roleSets.ids()) {
      std::optional<Slot> slot = Slot{{}, roles, {}, {}, mayHave_.at(kTrue)};
      for (const Restriction* box : boxes) {
        if (slot && containsSorted(view_.roleSets[roles], box->role)) slot = asking(*slot, box->filler);
      }
      if (slot) serve(*slot, 0);
    }
    for (const Slot& slot : found_.slots) {
      if (slot.virtues != RayVirtues()) found_.rays.push_back(slot.virtues);
    }
    sortUnique(found_.rays);
    addStars();
    return std::move(found_);
  }

 private:
  std::optional<Slot> asking(Slot slot, const Cube& more) const {
    budget_.check(tuning::cell_stars::kTicksOfSlot);
    for (const Lit lit : more) {
      slot.far &= mayHave_.at(lit);
      const Cube& excluded = view_.exclusions.at(lit);
      if (slot.far.none() ||
          std::ranges::any_of(slot.asks, [&](Lit asked) { return containsSorted(excluded, asked); }))
        return {};
      slot.asks.push_back(lit);
    }
    sortUnique(slot.asks);
    return slot;
  }

  // An edge that no limit counts at either end can be taken apart, with one strand for each demand.
  void serve(const Slot& slot, std::size_t first) {
    const std::size_t before = found_.slots.size();
    exempt(slot, 0);
    dropDominated(before);
    const std::vector<Role>& roles = view_.roleSets[slot.roles];
    const bool isCounted =
        std::ranges::any_of(roles, [&](Role role) { return containsSorted(view_.family.counted, role); });
    if (!isCounted && !slot.virtues.serves.empty()) return;
    for (std::size_t index = first; index < found_.demands.size(); ++index) {
      const Restriction& demand = schema_.restrictions[found_.demands[index]];
      const std::vector<Role> needs = schema_.above(demand.role);
      std::optional<Slot> more =
          std::ranges::includes(roles, needs) ? asking(slot, demand.filler) : std::nullopt;
      if (!more) continue;
      more->virtues.serves.push_back(index);
      more->needs.insert(more->needs.end(), needs.begin(), needs.end());
      sortUnique(more->needs);
      serve(*more, index + 1);
    }
  }

  void exempt(Slot slot, std::size_t first) {
    for (std::size_t index = first; index < found_.limits.size(); ++index) {
      const Restriction& limit = schema_.restrictions[found_.limits[index]];
      if (!containsSorted(view_.roleSets[slot.roles], limit.role)) continue;
      if (std::optional<Slot> free = asking(slot, limit.filler)) exempt(std::move(*free), index + 1);
      slot.virtues.countedBy.push_back(index);
    }
    found_.slots.push_back(std::move(slot));
    requireFew(found_.slots.size(), "rays");
  }

  // Of two slots that reach the same cells, the one that fewer limits count does all that the other does.
  void dropDominated(std::size_t first) {
    std::vector<Slot> rivals(found_.slots.begin() + static_cast<std::ptrdiff_t>(first), found_.slots.end());
    found_.slots.resize(first);
    for (const Slot& slot : rivals) {
      budget_.check(rivals.size());
      const auto dominates = [&](const Slot& other) {
        return &other != &slot && other.far == slot.far &&
               std::ranges::includes(slot.virtues.countedBy, other.virtues.countedBy);
      };
      if (std::ranges::none_of(rivals, dominates)) found_.slots.push_back(slot);
    }
  }

  void addStars() {
    const auto countsOf = [&](const std::vector<RestrictionId>& restrictions) {
      std::vector<std::uint64_t> counts;
      counts.reserve(restrictions.size());
      for (const RestrictionId id : restrictions) counts.push_back(schema_.restrictions[id].count);
      return counts;
    };
    forEachRayCount(found_.rays, countsOf(found_.demands), countsOf(found_.limits), budget_,
                    [&](const std::vector<std::uint64_t>& counts) {
                      auto& star = found_.stars.emplace_back();
                      for (std::size_t ray = 0; ray < counts.size(); ++ray) {
                        if (counts[ray] > 0) star.emplace_back(ray, counts[ray]);
                      }
                      requireFew(found_.stars.size(), "star-types");
                    });
  }

  static void requireFew(std::size_t count, const std::string& things) {
    if (count > limits::ledger::kMostUnknowns)
      throw Interrupted(StopCause::Limit, "one label has more than " +
                                              std::to_string(limits::ledger::kMostUnknowns) + ' ' + things);
  }

  const Schema& schema_;
  const FamilyView& view_;
  const std::map<Lit, CellSet>& mayHave_;
  const Budget& budget_;
  CellStars found_;
};

}  // namespace

FamilyView::FamilyView(const Schema& schema, Family whole, LabelSolver& labels, const Budget& budget)
    : family(std::move(whole)), roleSets(roleSetsOf(schema, family, budget)) {
  Cube fillers;
  for (const RestrictionId id : family.restrictions) {
    vocabulary.push_back(holds(schema.restrictions[id].atom));
    std::ranges::copy(schema.restrictions[id].filler, std::back_inserter(fillers));
  }
  sortUnique(fillers);
  for (const Lit filler : fillers) {
    vocabulary.insert(vocabulary.end(), {filler, ~filler});
    sortUnique(exclusions[filler] = denial(labels.implied({filler}, denial(fillers)).value_or(Cube())));
  }
}

IdVector<CellId, CellStars> starsOfCells(const Schema& schema, const FamilyView& view,
                                         const Partition& partition, unsigned threads, const Budget& budget) {
  const auto cellsWith = [&](Lit lit) {
    budget.check(partition.cells.size());
    CellSet cells;
    for (const Cell& cell : partition.cells) cells.push_back(!cell.isOut() && cell.mayHave(lit));
    return cells;
  };
  std::map<Lit, CellSet> mayHave{{kTrue, cellsWith(kTrue)}};
  for (const auto& entry : view.exclusions) mayHave.emplace(entry.first, cellsWith(entry.first));
  IdVector<CellId, CellStars> stars(partition.cells.size());
  parallelFor(stars.size(), stars.size() < tuning::cell_stars::kCellsForWorkers ? 1 : threads,
              [&](std::size_t index) {
                const Cell& cell = partition.cells[CellId(index)];
                if (!cell.isOut()) stars[CellId(index)] = SlotFinder(schema, view, mayHave, budget).run(cell);
              });
  return stars;
}

}  // namespace starframe::ledger
