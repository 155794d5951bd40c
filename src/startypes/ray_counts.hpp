// All ways to give an element rays that meet its demands exactly, within its limits.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "support/budget.hpp"

namespace starframe {

// What a ray does for its owner. Both lists are sorted positions.
struct RayVirtues {
  std::vector<std::size_t> serves;     // among the demands
  std::vector<std::size_t> countedBy;  // among the limits
  auto operator<=>(const RayVirtues&) const = default;
};

// Calls `visit` with a multiplicity for each kind of ray. A *spare* kind serves no demand, and must be
// counted by some limit. Spare rays stand for edges that other elements need, and they fill all the room that
// is left, since a spare ray may stay idle.
void forEachRayCount(const std::vector<RayVirtues>& kinds, std::vector<std::uint64_t> demands,
                     std::vector<std::uint64_t> limits, const Budget& budget,
                     const std::function<void(const std::vector<std::uint64_t>&)>& visit);

}  // namespace starframe
