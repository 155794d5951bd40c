// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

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
}  // namespace data_solver

}  // namespace starframe::tuning
