// The pairs of named individuals that are different in every model.
#pragma once

#include "questions/query/facts.hpp"

namespace starframe {

// Adds them to `found` as facts of that property of the table. `found` is not bounded until it returns.
// Precondition: the ontology is consistent.
void addDifferences(PreparedOntology& prepared, const FactTable& table, std::uint32_t property,
                    const Job& job, FoundFacts& found);

}  // namespace starframe
