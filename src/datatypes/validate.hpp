// Finds the uses of datatypes and data properties that lie outside OWL 2 DL.
#pragma once

#include <string_view>
#include <vector>

#include "syntax/normalise.hpp"

namespace starframe {

// Misspelt datatypes, unsupported facets, malformed literals, cyclic or repeated datatype definitions, and
// owl:topDataProperty in a property axiom other than as a superproperty. In rules, unknown built-ins and
// variables without a value. Looks at logical axioms only.
// ValueSpace and DataSolver throw InputError if they meet what this reports.
std::vector<Violation> validateDatatypes(const Ontology& ontology, const Budget& budget);

// Whether it is built in, or rdfs:Literal.
bool isKnownDatatype(std::string_view datatype);
// The datatypes that logical axioms use, and that are neither known, defined nor misspelt. Each stands for an
// unknown set of values.
std::vector<Term> undefinedDatatypes(const Ontology& ontology);

}  // namespace starframe
