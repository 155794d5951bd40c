// Anonymous individuals in a conclusion, which say that some element exists.
#pragma once

#include "questions/query/claims.hpp"

namespace starframe {

bool hasAnonymousIndividual(const Terms& terms, Term term);

// One claim for each connected group of the axioms at these positions. Throws OutsideLogic unless they obey
// OWL 2 DL's restrictions on anonymous individuals.
std::vector<Claim> rollUp(const Ontology& conclusion, std::span<const std::size_t> positions);

}  // namespace starframe
