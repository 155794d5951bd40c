// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

#include "support/knobs.hpp"

namespace starframe::tuning {

// saturate/guesses
namespace guesses {
// A long union is not tried to its end.
inline const auto& kEnoughTried = knob<std::size_t>("guesses.kEnoughTried", 8);
}  // namespace guesses

// saturate/inspection
namespace inspection {
// The search is quadratic, and so many successors seldom have room in an at-most restriction.
inline const auto& kMostCompared = knob<std::size_t>("inspection.kMostCompared", 256);
}  // namespace inspection

// saturate/saturator
namespace saturator {
// There may be exponentially many contexts, and the tableau copes better with such input. The Cell Ontology
// needs 25 for each class.
inline const auto& kContextsForASubject = knob<std::size_t>("saturator.kContextsForASubject", 64);
inline const auto& kContextsForAnyInput = knob<std::size_t>("saturator.kContextsForAnyInput", 4096);
// A binary search costs about as much as this many look-ups.
inline const auto& kSearchCost = knob<std::size_t>("saturator.kSearchCost", 16);
}  // namespace saturator

}  // namespace starframe::tuning
