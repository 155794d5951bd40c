// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// syntax/concepts
namespace concepts {
// Flattening without a bound would take quadratic space on a deep nest.
inline constexpr std::size_t kFlattenUpTo = 64;
}  // namespace concepts

// syntax/normalise
namespace normalise {
// The engines do better on this many roles in pairs than with further roles above them.
inline constexpr std::size_t kMostInPairs = 32;
}  // namespace normalise

// syntax/violation
namespace violation {
// A refusal fits one screen.
inline constexpr std::size_t kMostRefusalLines = 20;
}  // namespace violation

}  // namespace starframe::tuning
