// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// frame/forest/forest_method
namespace forest_method {
// Between two laps of a well-founded role. Each one adds a phase for every state of its automaton.
inline constexpr unsigned kMostIdleMoves = 1024;
}  // namespace forest_method

// frame/segments/segment_search
namespace segment_search {
// Literals of the formula, roughly. Beyond this it takes more memory than the chance is worth.
inline constexpr std::size_t kLargestFormula = 6'000'000;
// No shape of this size has a formula that fits.
inline constexpr std::size_t kLargestSize = 1000;
}  // namespace segment_search

}  // namespace starframe::limits
