// Finds a rule in an ontology, whatever its variables are called there.
#pragma once

#include "syntax/ontology.hpp"

namespace starframe {

// The first rule that differs from `rule` at most in the names of its variables; null if there is none.
const Axiom* findRule(const Ontology& ontology, Term rule);

}  // namespace starframe
