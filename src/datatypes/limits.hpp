// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// datatypes/allocation
namespace allocation {
// A model with more values on one element would take gigabytes.
inline constexpr unsigned long kMostListedValues = 20'000'000;
}  // namespace allocation

// datatypes/partition
namespace partition {
// Each unknown set doubles the number of cells, and ontologies have one or two on a property.
inline constexpr std::size_t kMostUnknownSets = 10;
}  // namespace partition

// datatypes/swrl/arithmetic
namespace datatypes_arithmetic {
// A power with more bits takes seconds to write out.
inline constexpr std::size_t kMostPowerBits = 10'000'000;
}  // namespace datatypes_arithmetic

// datatypes/word_classes
namespace word_classes {
// A product of patterns with more states, or more counts of words, takes too much memory.
inline constexpr std::size_t kMostWordStates = 100'000;
inline constexpr std::size_t kMostWordCounts = 10'000'000;
inline constexpr unsigned long kLongestWord = 100'000'000;
}  // namespace word_classes

}  // namespace starframe::limits
