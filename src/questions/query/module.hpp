// The axioms that can matter to a question.
#pragma once

#include <span>
#include <vector>

#include "support/budget.hpp"
#include "syntax/locality.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// The locality module for the names in `seeds`. It holds every justification of a statement about those
// names. Axioms come in the order in which they were reached, so the closest ones are first.
std::vector<Axiom> localityModule(const Ontology& ontology, std::span<const Term> seeds, const Budget& budget,
                                  Locality locality = Locality::Bottom);
// Both kinds in turn, until it shrinks no more.
std::vector<Axiom> starModule(const Ontology& ontology, std::span<const Term> seeds, const Budget& budget);

// The entities, anonymous individuals and literals in a term, or the properties that an annotation speaks of.
std::vector<Term> namesIn(Terms& terms, Term term);

}  // namespace starframe
