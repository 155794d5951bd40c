// The core label of each star-type of a frame, over the restrictions that the axioms have.
#pragma once

#include "model/frame.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

using FullLabels = IdVector<ElementId, std::vector<std::string>>;

// For each element, the restrictions that the checker confirms there, and then the complements that it
// confirms. One on which the copies of the element may differ is left out.
// Precondition: the checker accepts the frame.
FullLabels fullLabelsOf(const Frame& frame, const Ontology& ontology, const Budget& budget);

}  // namespace starframe
