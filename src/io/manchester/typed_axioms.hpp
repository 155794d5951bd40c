// Axioms as people type them: one to a line, as printManchester writes them, or in frames.
#pragma once

#include "io/manchester/manchester_expressions.hpp"

namespace starframe::io {

// Adds them to the document.
void readTypedAxioms(Document& document, ManchesterExpressions& expressions);

}  // namespace starframe::io
