// Arguments by divisibility, such as parity, which branching on values never finishes.
#pragma once

#include "support/simplex.hpp"

namespace starframe {

// If the equations that all rational solutions satisfy have no solution in the integers: the variables whose
// bounds imply them. Precondition: `simplex` is solved.
std::optional<std::vector<std::size_t>> latticeConflict(const Simplex& simplex, const Budget& budget);

}  // namespace starframe
