// Repairs: minimal sets of axioms without which claims no longer follow.
#pragma once

#include "explain/justify.hpp"

namespace starframe {

struct Removal {
  std::vector<Axiom> axioms;  // with every place at which each is stated
  // The subsumptions and memberships between names that it gives up, of those that the ontology or some other
  // repair has. Unsatisfiable classes have none.
  std::size_t lost = 0;
};

struct Removals {
  std::vector<Removal> repairs;  // those that lose least come first
  StopReason stop;               // why there may be more
};

// The claims follow from the ontology. Each repair has been tried on the whole of it.
Removals findRepairs(PreparedOntology& prepared, std::span<const Claim> claims, const Job& job);

}  // namespace starframe
