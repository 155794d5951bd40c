// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

namespace starframe::tuning {

// startypes/enumerate/enumerate
namespace enumerate {
// Core labels for a thread in one batch. A count is small, and a list of rays is not.
inline constexpr std::size_t kCountedAtOnce = 256;
inline constexpr std::size_t kListedAtOnce = 2;
}  // namespace enumerate

namespace ray_search {
// Each step is compared with all conflicts and patterns so far.
inline constexpr std::size_t kComparisonsInTick = 8;
}  // namespace ray_search

}  // namespace starframe::tuning
