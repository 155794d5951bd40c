// Takes unknowns out of homogeneous equations on natural numbers, where that keeps the system sparse.
#pragma once

#include <gmpxx.h>

#include <map>
#include <vector>

#include "support/budget.hpp"

namespace starframe {

using LinearForm = std::map<std::size_t, mpz_class>;  // the factor of each unknown; none is 0

struct Substitution {
  // Each has positive factors, and speaks only of unknowns that are defined later or not at all.
  std::vector<std::pair<std::size_t, LinearForm>> definitions;
  std::vector<LinearForm> equations;  // on the unknowns that are not defined
};

// The same solutions as those in which each of the forms is 0.
Substitution substituted(std::vector<LinearForm> equations, std::size_t unknowns, const Budget& budget);

}  // namespace starframe
