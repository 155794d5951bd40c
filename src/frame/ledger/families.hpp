// The families of a schema: the groups of demands whose edges have to be wired together.
#pragma once

#include "frame/ledger/schema.hpp"

namespace starframe::ledger {

using RoleSetIndex = Id<struct RoleSetIndexTag>;

// Two demands are in one family if one limit may count the edges of both, at either end, or if they are steps
// of one eventuality. Families share nothing but the labels of the elements.
struct Family {
  std::vector<RestrictionId> restrictions;  // its demands, and the limits on its roles; sorted
  std::vector<Role> roles;                  // sorted, and closed under inverses
  std::vector<Role> counted;                // those that a limit above 0 counts, at either end
  // The eventualities whose witness paths are followed. For one, each witness is a parent. Several share a
  // forest.
  std::vector<FocusId> foci;

  bool isShared() const { return foci.size() > 1; }
};

std::vector<Family> familiesOf(const Schema& schema, const Budget& budget);

// The sets of roles that one edge of the family may have, each sorted, and with each set its inverse. An edge
// of a model falls into *strands* that share no counted role, and each strand is an edge here.
IdVector<RoleSetIndex, std::vector<Role>> roleSetsOf(const Schema& schema, const Family& family,
                                                     const Budget& budget);

std::vector<Role> inverted(std::vector<Role> roles);

}  // namespace starframe::ledger
