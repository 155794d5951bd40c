// Names that are allowed, but are most likely mistakes.
#pragma once

#include "io/load.hpp"

namespace starframe::io {

// Looks at the terms from `firstTerm` on, which the ontology's own documents made. In the sources
// `declaringAll`, every name needs a declaration.
void warnOfSuspects(const Ontology& ontology, std::size_t firstTerm, std::span<const SourceId> declaringAll,
                    const LoadOptions& options);

}  // namespace starframe::io
