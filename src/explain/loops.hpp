// Circles among the asserted edges of transitive properties: a part that is asserted to contain its whole.
#pragma once

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct EdgeLoop {
  Term property;              // an object property expression
  std::vector<Term> members;  // individuals, or classes
  std::vector<Axiom> edges;
};

// An edge is an assertion R(a, b) or an axiom A ⊑ ∃R.B, for R at or below a transitive property or a closure
// that is not symmetric. Each loop is reported once, for a most specific such property.
std::vector<EdgeLoop> findLoops(const Ontology& ontology, const Budget& budget);

}  // namespace starframe
