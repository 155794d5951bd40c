// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// syntax/role_unions
namespace role_unions {
// Each combination is an inclusion of its own.
inline constexpr std::size_t kMaxCombinations = 1'000'000;
}  // namespace role_unions

}  // namespace starframe::limits
