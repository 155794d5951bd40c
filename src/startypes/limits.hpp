// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// startypes/enumerate/closure_set
namespace closure_set {
// The depth to which the listing of labels recurses.
inline constexpr std::size_t kMostUndecided = 10'000;
// Each core label is held against each label and role set, so more of them would never be done.
inline constexpr std::size_t kMostLabels = std::size_t{1} << 22;
inline constexpr std::size_t kMostEdgeLabels = std::size_t{1} << 16;
}  // namespace closure_set

// startypes/enumerate/elimination
namespace elimination {
// A bit for each core and ray, twice over, then takes 512 MB.
inline constexpr double kMostCoresAndRays = 2e9;
}  // namespace elimination

// startypes/enumerate/minimal
namespace minimal {
// Each place has a copy of the closure, and above this many copies of a concept the formula takes gigabytes.
inline constexpr double kMostPlacedConcepts = 3e6;
}  // namespace minimal

// startypes/enumerate/ray_classes
namespace ray_classes {
// The depth to which a listing recurses.
inline constexpr std::size_t kMostListedRays = 2000;
}  // namespace ray_classes

}  // namespace starframe::limits
