// Finitely many data values that stand for all.
#pragma once

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Literals such that any `count` data values can be swapped for some of them, and no axiom of the ontology,
// nor the class expression `also`, can tell. The built-ins of rules may.
std::vector<Term> representativeValues(const Ontology& ontology, Term also, std::size_t count,
                                       const Budget& budget);

// Whether a value of one of these properties may bear on a built-in of a rule.
bool builtInsMayRead(const Ontology& ontology, std::span<const Term> properties);

}  // namespace starframe
