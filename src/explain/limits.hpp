// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// explain/repairs
namespace repairs {
// Each one costs a classification, and independent justifications multiply their number.
inline constexpr std::size_t kMostRepairs = 100;
}  // namespace repairs

}  // namespace starframe::limits
