// The properties along which a loop is suspect.
#pragma once

#include <vector>

#include "syntax/ontology.hpp"

namespace starframe {

// In both, the most specific come first, and what is symmetric is left out.

// The transitive properties and closures, and their inverses.
std::vector<Term> transitivePaths(const Ontology& ontology);
// Those, and in both directions what is transitive by a rule, closed or acyclic, and "part of" and "develops
// from" of the OBO Relation Ontology; and what is well-founded.
std::vector<Term> orderingPaths(const Ontology& ontology);

// What has meaning in the ontology, but for the axioms that forbid loops: with those, a loop would leave
// nothing to find. The paths have roles in it.
Ontology allowingLoops(const Ontology& ontology, std::span<const Term> paths);

}  // namespace starframe
