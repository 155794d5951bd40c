// Which eventualities a justification turns on.
#pragma once

#include "questions/query/entailment.hpp"

namespace starframe {

// The restrictions and assertions on closures, closed properties and paths without whose promise of a path
// the claims would not follow.
// If it cannot tell, it sets `stop`.
std::vector<Term> unmetEventualities(const Ontology& justification, std::span<const Claim> claims,
                                     const Job& job, StopReason& stop);

}  // namespace starframe
