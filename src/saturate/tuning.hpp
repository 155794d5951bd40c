// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// saturate/guesses
namespace guesses {
// A long union is not tried to its end.
inline constexpr std::size_t kEnoughTried = 8;
}  // namespace guesses

// saturate/inspection
namespace inspection {
// The search is quadratic, and so many successors seldom have room in an at-most restriction.
inline constexpr std::size_t kMostCompared = 256;
}  // namespace inspection

// saturate/saturator
namespace saturator {
// There may be exponentially many contexts, and the tableau copes better with such input. The Cell Ontology
// needs 25 for each class.
inline constexpr std::size_t kContextsForASubject = 64;
inline constexpr std::size_t kContextsForAnyInput = 4096;
// A binary search costs about as much as this many look-ups.
inline constexpr std::size_t kSearchCost = 16;
}  // namespace saturator

}  // namespace starframe::tuning
