// The entities that a document must declare to be read by any tool.
#pragma once

#include <vector>

#include "syntax/ontology.hpp"

namespace starframe::io {

// Those that the axioms and annotations use, each once. The properties that a closure annotation names count.
std::vector<Term> entitiesUsed(const Ontology& ontology);
// Those of them that are not built in, and that no axiom of `declaring` declares, by kind and IRI.
std::vector<Term> undeclaredEntities(const Ontology& ontology, const Ontology& declaring);

}  // namespace starframe::io
