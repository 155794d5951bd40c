// All valid star-types of Definition 5, up to equivalence. docs/star-types.md says exactly which these are.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "startypes/enumerate/closure_set.hpp"

namespace starframe {

struct EnumerationOptions {
  // The most rays that a star-type has. By default, one more than its core label asks for.
  std::optional<std::uint64_t> rays;
  unsigned threads = 1;
  // Core labels done, and their number. Called by one thread at a time.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress;
  bool surviving = false;  // only those that survive elimination
};

// These are about the star-types whose core label has closure.core(). Each calls `visit` until it returns
// false: by one thread at a time, and in an order that does not depend on the number of threads. Equal rays
// stand next to each other.
using StarTypeVisitor = std::function<bool(LabelId core, std::span<const ListedRay> rays)>;

// In decimal digits, since it soon outgrows any machine word.
std::string countStarTypes(const ClosureSet& closure, const EnumerationOptions& options,
                           const Budget& budget);
void listStarTypes(const ClosureSet& closure, const EnumerationOptions& options, const Budget& budget,
                   const StarTypeVisitor& visit);
// Draws without end, each time from all with equal chances, unless there is none.
void sampleStarTypes(const ClosureSet& closure, const EnumerationOptions& options, std::uint64_t seed,
                     const Budget& budget, const StarTypeVisitor& visit);

}  // namespace starframe
