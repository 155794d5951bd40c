// The numbers that cannot work out, where claims follow only because models must be finite.
#pragma once

#include "questions/query/entailment.hpp"

namespace starframe {

// Lines for people. None if the claims follow over all models too, or by rules. `ontology` is a
// justification.
std::vector<std::string> clashingCounts(const Ontology& ontology, std::span<const Claim> claims,
                                        const Job& job);

}  // namespace starframe
