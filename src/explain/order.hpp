// The order in which a reader can follow a justification.
#pragma once

#include <span>
#include <vector>

#include "questions/query/claims.hpp"

namespace starframe {

// Starts with the axioms about the names of the claims. Each axiom is followed by those about the names that
// it brings in, one step deeper. Returns the depth of each.
std::vector<unsigned> orderFromConclusion(Terms& terms, std::vector<Axiom>& axioms,
                                          std::span<const Claim> claims);

}  // namespace starframe
