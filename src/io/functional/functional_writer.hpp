// Writes an ontology in functional syntax, so that reading it again gives the same axioms.
#pragma once

#include <iosfwd>

#include "syntax/ontology.hpp"

namespace starframe {

// The declarations that are missing, and then the axioms in their order, one to a line unless a literal holds
// a line break. Imports are not written: their axioms are.
void writeFunctional(const Ontology& ontology, std::ostream& out);

}  // namespace starframe
