// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// cycles/witness_search
namespace witness_search {
// Each one slows every call of the solver.
inline constexpr std::size_t kGuardsAssumed = 256;
// Solver calls; most searches end within the first turn.
inline constexpr std::uint64_t kTurn = 400;
}  // namespace witness_search

}  // namespace starframe::tuning
