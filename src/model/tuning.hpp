// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// model/evaluator
namespace evaluator {
// With fewer neighbours than this, a shallow restriction takes less time to evaluate than to look up.
inline constexpr std::size_t kFewNeighbours = 8;
// For a class with this share of the elements, a bit for each takes less room than the list does.
inline constexpr std::size_t kDenseShare = 32;
}  // namespace evaluator

}  // namespace starframe::tuning
