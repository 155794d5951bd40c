// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

#include "support/knobs.hpp"

namespace starframe::tuning {

// datatypes/allocation
namespace allocation {
// Blocks are counted at least this far, so that variants have room to differ and partitions are reused.
inline constexpr unsigned long kAmpleValues = 1UL << 20;
// Bounds the memory of the cache; an ontology seldom combines its ranges in as many ways.
inline constexpr std::size_t kMostPartitionsKept = 1000;
}  // namespace allocation

// datatypes/data_solver
namespace data_solver {
// Bounds the memory of the cache; few runs meet as many groups.
inline constexpr std::size_t kMostOutcomesKept = 100'000;
// Fewer forbidden ranges cut the value space into few cells, and more values cost more to list than to count.
inline const auto& kManyBans = knob<std::size_t>("data_solver.kManyBans", 4);
inline const auto& kMostValuesTried = knob<std::size_t>("data_solver.kMostValuesTried", 64);
// Each round cuts the value space anew, and nested ranges could take a round each.
inline const auto& kRoundsOfValues = knob<std::size_t>("data_solver.kRoundsOfValues", 4);
}  // namespace data_solver

}  // namespace starframe::tuning
