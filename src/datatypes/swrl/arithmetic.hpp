// What the built-ins for strings and dates need of numbers.
#pragma once

#include "datatypes/numbers.hpp"

namespace starframe::swrl {

// Nothing unless the value is a finite rational number, of any numeric type.
std::optional<mpq_class> rationalOf(const Value& value);
// The same, but a float or a double counts as the shortest decimal that names that double: 1.1e0 is 11/10.
std::optional<mpq_class> shortestRationalOf(const Value& value);
// fn:round
double roundedHalfUp(double number);
// The number itself if it is a decimal, or else the nearest one with 18 places.
mpq_class asDecimal(const mpq_class& number);

}  // namespace starframe::swrl
