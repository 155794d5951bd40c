// Exact feasibility of linear inequalities over variables that are not negative.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "support/budget.hpp"

namespace starframe {

// Σ coefficient · variable ≥ bound
struct Inequality {
  struct Summand {
    std::size_t variable;
    std::int64_t coefficient;
  };
  std::vector<Summand> sum;
  std::int64_t bound = 0;
};

// A solution in the natural numbers up to `largest`, by the simplex method with branch and bound.
std::optional<std::vector<std::uint64_t>> solveInNaturals(std::size_t variables,
                                                          const std::vector<Inequality>& system,
                                                          std::uint64_t largest, const Budget& budget);

// The candidates that are below 1 in every rational solution, and so 0 in every natural one.
std::vector<std::size_t> belowOneInRationals(std::size_t variables, const std::vector<Inequality>& system,
                                             const std::vector<std::size_t>& candidates,
                                             const Budget& budget);

// Inequalities over the natural numbers, with no upper bound.
struct IntegerProgram {
  // It has to hold only if one of the variables is not 0.
  struct Conditional {
    std::vector<std::size_t> variables;
    Inequality inequality;
  };
  std::size_t variables = 0;
  std::vector<Inequality> inequalities;
  std::vector<Conditional> conditionals;
};

struct Estimate {
  std::vector<std::uint64_t> values;  // capped at 2⁶³
  bool exact = false;                 // else a rational solution of the inequalities, rounded up
};

// Nothing proves that there is no solution. The estimate is exact unless finding one takes more than `effort`
// branches.
std::optional<Estimate> solve(const IntegerProgram& program, std::size_t effort, const Budget& budget);

}  // namespace starframe
