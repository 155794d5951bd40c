// Handles for the names of a knowledge base, each kind numbered densely from 0.
#pragma once

#include "support/id.hpp"

namespace starframe {

using ConceptName = Id<struct ConceptNameTag>;
using Individual = Id<struct IndividualTag>;
using DataRole = Id<struct DataRoleTag>;

// Roles come in pairs: an even index is a role name or a closure, and the next one its inverse.
using Role = Id<struct RoleTag>;
constexpr Role inverse(Role role) { return Role(role.index() ^ 1U); }
constexpr bool isInverse(Role role) { return (role.index() & 1U) != 0; }

}  // namespace starframe
