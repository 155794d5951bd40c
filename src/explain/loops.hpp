// Circles among the entailed edges of transitive properties: a part that must contain its whole.
#pragma once

#include <vector>

#include "questions/query/claims.hpp"
#include "solve/prepared.hpp"

namespace starframe {

struct EdgeLoop {
  Term property;              // an object property expression
  std::vector<Term> members;  // individuals, or classes
  std::vector<Axiom> edges;   // the axioms R(a, b) and A ⊑ ∃R.B among the members
  bool edgesSuffice = false;  // they alone lead round all members
  Claim claim;                // that the members reach each other
};

// For each transitive property or closure R that is not symmetric: the individuals with R(a, a), as far as
// that follows without reasoning by cases, and the classes with A ⊑ ∃R.A by way of the ontology's existential
// restrictions. Each loop is reported once, for a most specific such property. Throws Interrupted if it
// cannot tell. Precondition: the ontology is consistent.
std::vector<EdgeLoop> findLoops(PreparedOntology& prepared, const Job& job);

}  // namespace starframe
