// The sets of roles that the edges of saturation carry, interned with what the rules say of every such edge.
#pragma once

#include <map>

#include "saturate/horn_rules.hpp"

namespace starframe {

struct EdgeType {
  std::vector<Role> roles;  // sorted, and closed under superroles
  const EdgeType* inverse = nullptr;
  std::vector<std::pair<Atom, Atom>> universals;      // sorted: an atom, and one that it sends across
  std::vector<Atom> ranges;                           // what the far end always has
  std::vector<const HornRules::Restriction*> atMost;  // those that hold everywhere and count it
  bool contradictory = false;                         // it has two disjoint roles

  bool has(Role role) const { return containsSorted(roles, role); }
};

class EdgeTypes {
 public:
  EdgeTypes(const KnowledgeBase& kb, const HornRules& rules)
      : kb_(kb), rules_(rules), ofRole_(kb.roles.size()) {}

  const EdgeType* of(Role role);
  const EdgeType* merged(const EdgeType* a, const EdgeType* b);

 private:
  EdgeType* intern(std::vector<Role> roles);

  const KnowledgeBase& kb_;
  const HornRules& rules_;
  IdVector<Role, const EdgeType*> ofRole_;
  std::map<std::vector<Role>, EdgeType> types_;
};

}  // namespace starframe
