// The loop by which a justification breaks the irreflexivity or asymmetry of a property that is not simple.
#pragma once

#include "questions/query/entailment.hpp"

namespace starframe {

// Its steps in order, as assertions; an element without a name is an anonymous individual. Empty if there is
// no such loop, or it is another one from case to case.
// If it cannot tell, it sets `stop`.
std::vector<Term> forbiddenLoop(const Ontology& justification, std::span<const Claim> claims, const Job& job,
                                StopReason& stop);

}  // namespace starframe
