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

}  // namespace starframe
