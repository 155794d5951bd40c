// One axiom on one line, as printManchester writes it.
#pragma once

#include "io/manchester/typed_expressions.hpp"

namespace starframe::io {

// Leaves `in` at the End of the line.
Term readTypedAxiom(const TypedTokens& tokens, TypedExpressions& in, const Names& names, Terms& terms);

}  // namespace starframe::io
