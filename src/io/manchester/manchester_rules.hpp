// SWRL rules as Protégé and the OWL API write them: Person(?x), hasAge(?x, ?a) -> Known(?x)
#pragma once

#include "io/manchester/manchester_expressions.hpp"

namespace starframe::io {

// Reads what follows "Rule:" and its annotations.
Term readManchesterRule(Document& document, ManchesterExpressions& expressions);

}  // namespace starframe::io
