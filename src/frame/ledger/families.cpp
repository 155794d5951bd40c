#include "frame/ledger/families.hpp"

#include <boost/pending/disjoint_sets.hpp>

#include "frame/ledger/limits.hpp"

namespace starframe::ledger {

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

}  // namespace starframe::ledger
