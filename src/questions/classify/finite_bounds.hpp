// Upper bounds on the superclasses of many classes at once, from finite models that have a member of each.
#pragma once

#include "solve/prepared.hpp"

namespace starframe {

// `entries` are by class, and hold over all models. Those of the satisfiable classes are made to hold over
// finite ones: each gets bounds, or is open again.
void boundByFiniteModels(PreparedOntology& prepared, std::vector<Membership>& entries, const Job& job);

}  // namespace starframe
