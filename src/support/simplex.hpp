// The simplex method with bounds on all variables, in exact arithmetic.
#pragma once

#include <map>

#include "support/linear_system.hpp"
#include "support/rational.hpp"

namespace starframe {

// Each inequality gets a variable for its sum, after those of the system.
class Simplex {
 public:
  using Row = std::vector<std::pair<std::size_t, Rational>>;  // sorted, and without zeros
  using Rows = std::map<std::size_t, Row>;                    // each basic variable as a sum of the others
  struct Bounds {
    std::optional<mpz_class> lower = 0;
    std::optional<mpz_class> upper;
  };

  Simplex(std::size_t variables, const std::vector<Inequality>& system, const Budget& budget);

  // Returns the variable for its sum.
  std::size_t add(const Inequality& inequality);
  // Precondition: they leave some value.
  void setBounds(std::size_t variable, Bounds bounds);
  // Whether there is a solution in the rationals.
  bool solve();

  std::size_t size() const { return values_.size(); }
  const Rows& rows() const { return rows_; }
  const Bounds& bounds(std::size_t variable) const { return bounds_[variable]; }
  // That of a variable which is not basic is an integer.
  const mpq_class& value(std::size_t variable) const { return values_[variable]; }
  bool mayMove(std::size_t variable, int direction) const;
  // After a failure: variables whose bounds contradict each other.
  const std::vector<std::size_t>& conflict() const { return conflict_; }

  // Null if it is 0.
  static const Rational* coefficient(const Row& row, std::size_t variable);
  // Solves the row of `leaving` for `entering`, and substitutes that in the others. `uses` counts the rows in
  // which each variable stands.
  static void pivot(Rows& rows, std::size_t leaving, std::size_t entering, std::vector<std::size_t>& uses);

 private:
  const mpz_class* violatedBound(std::size_t variable) const;
  void shift(std::size_t variable, const mpq_class& amount);

  const Budget& budget_;
  std::vector<Bounds> bounds_;
  std::vector<mpq_class> values_;
  std::vector<std::size_t> uses_;
  Rows rows_;
  std::vector<std::size_t> conflict_;
};

}  // namespace starframe
