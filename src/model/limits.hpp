// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// model/union_links
namespace union_links {
// A link may be needed for each pair of them.
inline constexpr std::size_t kMaxCopies = 2000;
}  // namespace union_links

}  // namespace starframe::limits
