// What follows of the individuals without reasoning by cases.
#pragma once

#include "solve/prepared.hpp"
#include "tableau/ground_facts.hpp"

namespace starframe {

// As much as is found with this effort. The result says why that may not be all, as when the job's methods do
// not derive facts. Precondition: the ontology is consistent.
GroundFacts derivedFacts(PreparedOntology& prepared, Ticks effort, const Job& job);

}  // namespace starframe
