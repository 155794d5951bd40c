// From an ontology as written to the normal form that engines read.
#pragma once

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"
#include "syntax/ontology.hpp"
#include "syntax/violation.hpp"

namespace starframe {

// Throws OutsideLogic. Adds no terms, so it may run on several threads at once. Data ranges and
// literals are not looked into: see datatypes/validate.hpp.
KnowledgeBase normalise(const Ontology& ontology, const Budget& budget);

}  // namespace starframe
