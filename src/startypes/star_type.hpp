// Star-types as the frame builder uses them: with partial labels, and with rays that have multiplicities.
#pragma once

#include "clauses/lit.hpp"
#include "syntax/role.hpp"

namespace starframe {

// A ray as its far end sees it. Both parts are sorted.
struct LinkType {
  std::vector<Role> roles;    // from parent to child, closed under the hierarchy
  std::vector<Lit> literals;  // what the child must satisfy, and what it must know of the parent
};

struct Ray {
  LinkType link;
  std::uint64_t count = 1;
};

struct StarType {
  std::vector<Atom> label;  // the core label, sorted; all other atoms are false
  std::vector<Ray> rays;    // without the one to the parent
  bool usesParent = false;  // the parent is one of the neighbours that a demand asks for
};

}  // namespace starframe
