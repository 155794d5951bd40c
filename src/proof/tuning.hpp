// Constants that decide only how soon a proof is found. They are fixed, since the search gives up after a
// fixed amount of work, and the same input should always get the same proof.
#pragma once

#include <cstddef>

namespace starframe::tuning::proof {

// A grid has exponentially many witness cycles. After so many in one search, the rest is left to induction.
inline constexpr std::size_t kCyclesPerSearch = 24;
// A clause is split along an intersection only if it has at most so many other literals, which each part
// repeats.
inline constexpr std::size_t kLiteralsBesideSplit = 2;
// After so many conflicts in one search, it branches on the atoms of recent conflicts, and restarts.
inline constexpr std::size_t kConflictsBeforeActivity = 300;
inline constexpr std::size_t kConflictsPerRestart = 200;
inline constexpr double kActivityGrowth = 1.05;

}  // namespace starframe::tuning::proof
