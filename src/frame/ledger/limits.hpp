// The sizes at which the ledger ends with `unknown`. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits::ledger {

// Of one family, or of the diagram. The integer solver needs about 10 kB for each.
inline constexpr std::size_t kMostUnknowns = 200'000;
// Each cell tries all sets of roles that one edge may have.
inline constexpr std::size_t kMostRoleSets = 4096;
// A demand for n neighbours takes n atoms for each colour.
inline constexpr unsigned kMostColourBits = 9;

}  // namespace starframe::limits::ledger
