// The part of a model in which no individual lives, and so no rule fires.
#pragma once

#include <optional>

#include "syntax/ontology.hpp"

namespace starframe {

// The ontology without its assertions and rules, and with every nominal empty. The disjoint union of one of
// its models and a model of the whole is a model of the whole. Nothing if owl:topObjectProperty would join
// the two. Adds terms.
std::optional<Ontology> apartFromIndividuals(const Ontology& ontology);

}  // namespace starframe
