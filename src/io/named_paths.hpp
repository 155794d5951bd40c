// Path expressions for the syntaxes that have none: each becomes a property that annotations define.
#pragma once

#include "io/outline.hpp"

namespace starframe::io {

// Leaves no path in the axioms but the inverse of a name, and a chain of those on the left of an inclusion.
// The result has the same models, apart from the new properties. Refuses a test, and a property below a path.
void namePaths(Outline& outline);

}  // namespace starframe::io
