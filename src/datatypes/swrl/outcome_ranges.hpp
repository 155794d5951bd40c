// Data ranges on which a built-in test has one outcome, so that a restriction can stand for many instances.
#pragma once

#include "datatypes/swrl/functions.hpp"
#include "syntax/terms.hpp"

namespace starframe::swrl {

// A range that has `value`, and in which every value, put at `position` beside `other`, gives the test the
// outcome that `value` does. A test and `other` have finitely many such ranges. Invalid if none is known.
// Precondition: neither value is opaque.
Term rangeOfOutcome(Terms& terms, const BuiltIn& test, std::size_t position, const Value& value,
                    const Value& other);

}  // namespace starframe::swrl
