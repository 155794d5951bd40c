#include "clauses/role_index.hpp"

#include <boost/pending/disjoint_sets.hpp>

namespace starframe {

RoleIndex::RoleIndex(const Theory& theory)
    : boxes(theory.roles.size()),
      limits(theory.roles.size()),
      group(theory.roles.size()),
      demands(theory.roles.size()) {
  for (const BoxId box : theory.boxes.ids()) {
    // What a descent owes is only handed down, so nothing has to look for these boxes from the other end.
    const FocusId focus = theory.trackedBy(theory.boxes[box].target);
    if (!focus.valid() || !theory.foci[focus].isOfDescents()) boxes[theory.boxes[box].role].push_back(box);
  }
  for (const LimitId limit : theory.limits.ids()) limits[theory.limits[limit].role].push_back(limit);

  boost::disjoint_sets_with_storage<> groups(theory.roles.size());
  std::vector<Role> counted;
  for (const Role role : theory.roles.ids()) {
    for (const Role super : theory.roles[role].supers) {
      if (limits[super].empty() && limits[inverse(super)].empty()) continue;
      groups.union_set(std::size_t{role.index()}, std::size_t{super.index()});
      counted.push_back(role);
    }
  }
  // An edge that is made for a closed role takes one below it, and may be counted for that.
  sortUnique(counted);
  std::vector<std::pair<Role, Role>> covering;
  for (const Role role : theory.roles.ids()) {
    for (const RoleClause& cover : theory.roles[role].clauses) {
      for (const Role sub : cover.choices) {
        if (containsSorted(counted, sub)) covering.emplace_back(role, sub);
      }
    }
  }
  for (const auto& [role, sub] : covering) {
    groups.union_set(std::size_t{role.index()}, std::size_t{sub.index()});
    counted.push_back(role);
  }
  for (const Role role : counted) group[role] = GroupId(groups.find_set(std::size_t{role.index()}));
  for (const DemandId demand : theory.demands.ids()) {
    if (const GroupId id = group[theory.demands[demand].role]; id.valid()) demands[id].push_back(demand);
  }
}

}  // namespace starframe
