#include "frame/ledger/families.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include "frame/ledger/limits.hpp"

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

}  // namespace

std::vector<Role> inverted(std::vector<Role> roles) {
  for (Role& role : roles) role = inverse(role);
  std::ranges::sort(roles);
  return roles;
}

std::vector<Family> familiesOf(const Schema& schema, const Budget& budget) {
  const std::size_t roles = schema.theory->roles.size();
  const auto nameOf = [](Role role) { return std::size_t{role.index() & ~1U}; };
  IdVector<Role, bool> isCounted(roles);
  for (const Restriction& limit : schema.restrictions) {
    if (limit.counts()) isCounted[limit.role] = isCounted[inverse(limit.role)] = true;
  }
  // A role and its inverse are one member, and the foci come after the roles.
  boost::disjoint_sets_with_storage<> joined(roles + schema.theory->foci.size());
  for (const Restriction& demand : schema.restrictions) {
    if (!demand.isDemand()) continue;
    budget.check();
    if (demand.focus.valid()) joined.union_set(nameOf(demand.role), roles + demand.focus.index());
    for (const Role super : schema.above(demand.role)) {
      if (isCounted[super]) joined.union_set(nameOf(demand.role), nameOf(super));
    }
  }
  std::map<std::size_t, Family> found;
  for (const RestrictionId id : schema.restrictions.ids()) {
    const Restriction& demand = schema.restrictions[id];
    if (!demand.isDemand()) continue;
    Family& family = found[joined.find_set(nameOf(demand.role))];
    family.restrictions.push_back(id);
    if (demand.focus.valid()) family.foci.push_back(demand.focus);
    for (const Role super : schema.above(demand.role))
      family.roles.insert(family.roles.end(), {super, inverse(super)});
  }
  std::vector<Family> families;
  for (auto& [member, family] : found) {
    budget.check(schema.restrictions.size());
    sortUnique(family.roles);
    sortUnique(family.foci);
    std::ranges::copy_if(family.roles, std::back_inserter(family.counted),
                         [&](Role role) { return isCounted[role]; });
    for (const RestrictionId id : schema.restrictions.ids()) {
      const Restriction& limit = schema.restrictions[id];
      if (!limit.isDemand() && containsSorted(family.roles, limit.role)) family.restrictions.push_back(id);
    }
    std::ranges::sort(family.restrictions);
    families.push_back(std::move(family));
  }
  return families;
}

IdVector<RoleSetIndex, std::vector<Role>> roleSetsOf(const Schema& schema, const Family& family,
                                                     const Budget& budget) {
  IdVector<RoleSetIndex, std::vector<Role>> sets;
  std::set<std::vector<Role>> seen;
  const auto add = [&](const std::vector<Role>& roles) {
    const auto clashes = [&](Role role) {
      return std::ranges::any_of(schema.theory->roles[role].disjoint,
                                 [&](Role other) { return containsSorted(roles, other); });
    };
    if (seen.contains(roles) || std::ranges::any_of(roles, clashes)) return;
    seen.insert(roles);
    sets.add(roles);
    if (sets.size() > limits::ledger::kMostRoleSets)
      throw Interrupted(StopCause::Limit, "an edge may have more than " +
                                              std::to_string(limits::ledger::kMostRoleSets) +
                                              " sets of properties");
  };
  for (const RestrictionId id : family.restrictions) {
    if (!schema.restrictions[id].isDemand()) continue;
    add(schema.above(schema.restrictions[id].role));
    add(schema.above(inverse(schema.restrictions[id].role)));
  }
  const std::size_t least = sets.size();
  for (std::size_t next = 0; next < sets.size(); ++next) {
    for (const RoleSetIndex other : IdRange<RoleSetIndex>(least)) {
      budget.check();
      std::vector<Role> both = sets[RoleSetIndex(next)];
      const auto isShared = [&](Role role) {
        return containsSorted(both, role) && containsSorted(family.counted, role);
      };
      if (std::ranges::none_of(sets[other], isShared)) continue;
      both.insert(both.end(), sets[other].begin(), sets[other].end());
      sortUnique(both);
      add(both);
    }
  }
  return sets;
}

bool isThin(const Schema& schema, const Family& family, LabelSolver& labels) {
  struct Step {
    Role role;
    Cube start;
    Cube end;
  };
  std::vector<Step> steps;
  for (const FocusId focus : family.foci) {
    const PathInvariant invariant(schema, family, focus, labels);
    for (const Restriction* step : invariant.steps)
      steps.push_back({step->role, invariant.before(*step), invariant.after(*step)});
  }
  const auto excludes = [&](Cube literals, const Cube& more) {
    literals.insert(literals.end(), more.begin(), more.end());
    return !labels.find(literals);
  };
  return std::ranges::any_of(family.restrictions, [&](RestrictionId id) {
    const Restriction& limit = schema.restrictions[id];
    const auto isOnlyEdge = [&](const Cube& near, Role role, const Cube& far) {
      return includesRole(schema, role, limit.role) && excludes(near, {fails(limit.atom)}) &&
             excludes(far, limit.filler);
    };
    return limit.counts() && limit.count == 1 && std::ranges::all_of(steps, [&](const Step& step) {
             return isOnlyEdge(step.start, step.role, step.end) ||
                    isOnlyEdge(step.end, inverse(step.role), step.start);
           });
  });
}

}  // namespace starframe::ledger
