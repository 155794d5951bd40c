// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// cycles/witness_search
namespace witness_search {
// Each one slows every call of the solver.
inline const auto& kGuardsAssumed = knob<std::size_t>("witness_search.kGuardsAssumed", 256);
// Solver calls; most searches end within the first turn.
inline const auto& kTurn = knob<std::uint64_t>("witness_search.kTurn", 400);
}  // namespace witness_search

}  // namespace starframe::tuning
