// Cuts the data domain into finitely many cells, each of whose values meet the same conditions.
#pragma once

#include <functional>

#include "datatypes/ranges.hpp"

namespace starframe::data {

struct Cell {
  Probe probe;                                          // stands for each member
  mpz_class size;                                       // positive; at least the cap if it is not exact
  std::function<Value(const mpz_class& index)> member;  // distinct for the indices below the size
};

// For the conditions among `parts`. Enumerations play no part.
std::vector<Cell> cellsOf(const std::vector<const Range*>& parts, const mpz_class& cap, const Budget& budget);

}  // namespace starframe::data
