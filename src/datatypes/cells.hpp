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

// A point, or what lies strictly between two neighbouring points or beyond the outermost.
struct Stretch {
  std::optional<mpq_class> low;
  std::optional<mpq_class> high;

  bool isPoint() const { return low && low == high; }
  std::optional<mpz_class> firstInteger() const;
  std::optional<mpz_class> lastInteger() const;
  // Each index has a part of the stretch to itself. Precondition: not a point.
  Real member(Stratum stratum, const mpz_class& index) const;
  // The point, or a decimal member.
  mpq_class decimal(const mpz_class& index) const {
    return isPoint() ? *low : member(Stratum::Decimal, index).factor;
  }
};
// In ascending order.
std::vector<Stretch> stretchesAt(std::vector<mpq_class> points);

// For the conditions among `parts`. Enumerations play no part.
std::vector<Cell> cellsOf(const std::vector<const Range*>& parts, const mpz_class& cap, const Budget& budget);
// Those of one temporal space, and those of durations, given the conditions that bound it.
std::vector<Cell> temporalCells(Space space, const std::vector<const Range*>& bounds, const mpz_class& cap);
std::vector<Cell> durationCells(const std::vector<const Range*>& bounds, const mpz_class& cap,
                                const Budget& budget);

}  // namespace starframe::data
