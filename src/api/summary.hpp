// Counts and expressivity of an ontology, and what they mean for a verdict.
#pragma once

#include "starframe/results.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe::api {

// Drops the unsupported axioms from `ontology` on the way.
Summary summarise(Ontology ontology, bool finite, const Budget& budget);

}  // namespace starframe::api
