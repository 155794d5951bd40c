#include "frame/ledger/thinness.hpp"

namespace starframe::ledger {
namespace {

bool includesRole(const Schema& schema, Role role, Role super) {
  return containsSorted(schema.above(role), super);
}

// What holds all along the witness paths of one eventuality, by induction. It is enough to have its atom
// where a clause or another restriction asks for that, and on the witness paths from there.
class PathInvariant {
 public:
  PathInvariant(const Schema& schema, const Family& family, FocusId focus, LabelSolver& labels)
      : schema_(schema), family_(family), labels_(labels) {
    const Theory& theory = *schema.theory;
    pending_ = holds(std::ranges::find(theory.phases, focus, &PhaseInfo::focus)->pending);
    for (const RestrictionId id : family.restrictions) {
      const Restriction& restriction = schema.restrictions[id];
      std::ranges::copy(restriction.filler, std::back_inserter(invariant_));
      if (restriction.counts()) invariant_.push_back(holds(restriction.atom));
      for (const Lit exempt : restriction.counts() ? restriction.filler : Cube())
        invariant_.push_back(~exempt);
      if (restriction.focus == focus) steps.push_back(&restriction);
    }
    for (const Clause& clause : schema.clauses) {
      if (std::ranges::count(clause, pending_) == 0) continue;
      Cube start = denial(clause);
      std::ranges::replace(start, ~pending_, pending_);
      keepWhatFollowsFrom(start);
    }
    for (const Restriction& restriction : schema.restrictions) {
      if (restriction.focus != focus && containsSorted(restriction.filler, pending_))
        keepWhatFollowsFrom(restriction.filler);
    }
    for (std::size_t before = SIZE_MAX; invariant_.size() < before;) {
      before = invariant_.size();
      for (const Restriction* step : steps) keepWhatFollowsFrom(after(*step));
    }
  }

  // What holds at the start of the step, and at its end.
  Cube before(const Restriction& step) const {
    Cube start = invariant_;
    start.insert(start.end(), {pending_, holds(step.atom)});
    return start;
  }
  Cube after(const Restriction& step) const {
    Cube end = step.filler;
    for (const RestrictionId id : family_.restrictions) {
      const Restriction& box = schema_.restrictions[id];
      if (box.isDemand() || box.counts() || !includesRole(schema_, step.role, box.role)) continue;
      Cube without = before(step);
      without.push_back(fails(box.atom));
      if (!labels_.find(without)) std::ranges::copy(box.filler, std::back_inserter(end));
    }
    return end;
  }

  std::vector<const Restriction*> steps;

 private:
  void keepWhatFollowsFrom(const Cube& literals) {
    if (auto kept = labels_.implied(literals, invariant_)) invariant_ = std::move(*kept);
  }

  const Schema& schema_;
  const Family& family_;
  LabelSolver& labels_;
  Lit pending_;
  Cube invariant_;
};

class ThinnessTest {
 public:
  ThinnessTest(const Schema& schema, const Family& family, LabelSolver& labels)
      : schema_(schema), family_(family), labels_(labels) {
    for (const FocusId focus : family.foci) {
      const PathInvariant invariant(schema, family, focus, labels);
      for (const Restriction* step : invariant.steps)
        steps_.push_back({focus, step->role, invariant.before(*step), invariant.after(*step)});
    }
  }

  // No cycle is made of the witness edges of one eventuality, so the forest can have all those of the first.
  std::optional<std::vector<FocusId>> crossingUnder(const Restriction& limit) {
    std::vector<Role> owned;  // the role of each step, as its edge leaves the end at which it is the only one
    for (const Step& step : steps_) {
      const bool forwards = isOnlyEdge(limit, step.start, step.role, step.end);
      if (!forwards && !isOnlyEdge(limit, step.end, inverse(step.role), step.start)) return {};
      owned.push_back(forwards ? step.role : inverse(step.role));
    }
    std::vector<FocusId> foci = family_.foci;
    std::erase_if(foci, [&](FocusId focus) { return leadsToDeadEnd(limit, focus, owned); });
    if (!foci.empty()) foci.erase(foci.begin());
    return foci;
  }

 private:
  struct Step {
    FocusId focus;
    Role role;
    Cube start;
    Cube end;
  };

  bool excludes(Cube literals, const Cube& more) {
    literals.insert(literals.end(), more.begin(), more.end());
    return !labels_.find(literals);
  }

  bool isOnlyEdge(const Restriction& limit, const Cube& near, Role role, const Cube& far) {
    return includesRole(schema_, role, limit.role) && excludes(near, {fails(limit.atom)}) &&
           excludes(far, limit.filler);
  }

  // Each element of a cycle has the next edge of it for its only one. So a path of only edges that takes one
  // edge of a cycle stays on it, and its goal has such an edge too. The goal of a list has none.
  bool leadsToDeadEnd(const Restriction& limit, FocusId focus, const std::vector<Role>& owned) {
    const Theory& theory = *schema_.theory;
    const auto plain =
        std::ranges::find(theory.eventualities, theory.foci[focus].witness, &Eventuality::witness);
    const Step& step = *std::ranges::find(steps_, focus, &Step::focus);
    if (plain == theory.eventualities.end() || !isOnlyEdge(limit, step.start, step.role, step.end) ||
        !isOnlyEdge(limit, step.end, step.role, {plain->goal}))
      return false;
    return std::ranges::any_of(family_.restrictions, [&](RestrictionId id) {
      const Restriction& box = schema_.restrictions[id];
      return box.count == 0 && box.filler == Cube{kFalse} &&
             std::ranges::all_of(owned, [&](Role role) { return includesRole(schema_, role, box.role); }) &&
             excludes({plain->goal}, {fails(box.atom)});
    });
  }

  const Schema& schema_;
  const Family& family_;
  LabelSolver& labels_;
  std::vector<Step> steps_;
};

}  // namespace

std::optional<std::vector<FocusId>> crossingFoci(const Schema& schema, const Family& family,
                                                 LabelSolver& labels) {
  ThinnessTest test(schema, family, labels);
  std::optional<std::vector<FocusId>> fewest;
  for (const RestrictionId id : family.restrictions) {
    const Restriction& limit = schema.restrictions[id];
    auto foci = limit.counts() && limit.count == 1 ? test.crossingUnder(limit) : std::nullopt;
    if (foci && (!fewest || foci->size() < fewest->size())) fewest = std::move(foci);
  }
  return fewest;
}

}  // namespace starframe::ledger
