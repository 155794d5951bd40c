// The sizes at which this folder ends with `unknown`. docs/limits.md lists them.
#pragma once

#include <cstdint>

namespace starframe::limits::integer_solver {

// Z3 counts its steps in 32 bits. So many take about an hour.
inline constexpr std::uint64_t kLongestSlice = UINT32_MAX;

}  // namespace starframe::limits::integer_solver
