#include "saturate/edge_types.hpp"

namespace starframe {

const EdgeType* EdgeTypes::of(Role role) {
  if (ofRole_[role] == nullptr) {
    const std::span<const Role> supers = kb_.roles.superRoles(role);
    ofRole_[role] = intern({supers.begin(), supers.end()});
  }
  return ofRole_[role];
}

const EdgeType* EdgeTypes::merged(const EdgeType* a, const EdgeType* b) {
  if (std::ranges::includes(a->roles, b->roles)) return a;
  std::vector<Role> roles;
  std::ranges::set_union(a->roles, b->roles, std::back_inserter(roles));
  return intern(std::move(roles));
}

EdgeType* EdgeTypes::intern(std::vector<Role> roles) {
  // R(x, y), S(x, y), R ⊓ S ⊑ M  ⟹  M(x, y)
  for (const RoleMeet& meet : kb_.roleMeets) {
    for (const auto& [first, second, both] :
         {meet, RoleMeet{inverse(meet.first), inverse(meet.second), inverse(meet.both)}}) {
      if (!containsSorted(roles, first) || !containsSorted(roles, second) || containsSorted(roles, both))
        continue;
      roles.insert(roles.end(), kb_.roles.superRoles(both).begin(), kb_.roles.superRoles(both).end());
      sortUnique(roles);
      return intern(std::move(roles));
    }
  }
  const auto [entry, isNew] = types_.try_emplace(roles);
  EdgeType& type = entry->second;
  if (!isNew) return &type;
  type.roles = roles;
  for (const Role role : roles) {
    for (const auto& [premise, filler] : rules_.universals[role]) {
      if (premise == HornRules::kTop) {
        type.ranges.push_back(filler);
      } else {
        type.universals.emplace_back(premise, filler);
      }
    }
  }
  sortUnique(type.ranges);
  sortUnique(type.universals);
  for (const HornRules::Restriction& restriction : rules_.atoms[HornRules::kTop].restrictions) {
    if (restriction.type == HornRules::Restriction::Type::AtMost && type.has(restriction.role))
      type.atMost.push_back(&restriction);
  }
  for (const auto& [a, b] : kb_.disjointRoles)
    type.contradictory |= (type.has(a) && type.has(b)) || (type.has(inverse(a)) && type.has(inverse(b)));
  for (Role& role : roles) role = inverse(role);
  std::ranges::sort(roles);
  type.inverse = intern(std::move(roles));
  return &type;
}

}  // namespace starframe
