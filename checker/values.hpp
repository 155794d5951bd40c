// Clauses on one data value, as far as the checker knows datatypes: numbers, strings and booleans.
#pragma once

#include <span>

#include "checker/expressions.hpp"

namespace starframe::checker {

// True only if the value that the term denotes is sure to be in one of the sets.
bool coversValue(const Expressions& expressions, Expr term, std::span<const Expr> sets);

}  // namespace starframe::checker
