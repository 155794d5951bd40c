// Finds closed walks that complete exactly one lap, in a graph whose vertices are numbers.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "support/budget.hpp"

namespace starframe {

struct WalkArc {
  std::uint64_t from;
  std::uint64_t to;
  bool lap = false;
  bool anchor = true;  // a walk counts only if it has such an arc
};

// One for each strongly connected component that has any, as positions in `arcs`, in order.
//
// It takes linear time if there is no cycle through a lap. So it does if each such cycle has a counterpart
// with one lap, as with the automaton of a transitive role.
std::vector<std::vector<std::size_t>> closedWalks(std::span<const WalkArc> arcs, const Budget& budget);

}  // namespace starframe
