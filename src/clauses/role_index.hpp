// The restrictions of a theory, by role.
#pragma once

#include "clauses/theory.hpp"

namespace starframe {

// Roles on which counting can force two neighbours to be one. An edge needs roles of one group only.
using GroupId = Id<struct GroupTag>;

struct RoleIndex {
  explicit RoleIndex(const Theory& theory);

  IdVector<Role, std::vector<BoxId>> boxes;
  IdVector<Role, std::vector<LimitId>> limits;
  IdVector<Role, GroupId> group;  // invalid if nothing counts the role, from either end
  IdVector<GroupId, std::vector<DemandId>> demands;
};

}  // namespace starframe
