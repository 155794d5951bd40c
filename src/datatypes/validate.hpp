// Finds the uses of datatypes and data properties that lie outside OWL 2 DL.
#pragma once

#include <vector>

#include "syntax/normalise.hpp"

namespace starframe {

// Unsupported datatypes and facets, malformed literals, cyclic or repeated datatype definitions, and
// owl:topDataProperty in a property axiom other than as a superproperty. Looks at logical axioms only.
// Dropping a definition can leave its datatype undefined, so call it again after dropping culprits.
// ValueSpace and DataSolver throw InputError if they meet what this reports.
std::vector<Violation> validateDatatypes(const Ontology& ontology, const Budget& budget);

}  // namespace starframe
