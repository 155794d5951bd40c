// Which cycles of a frame are blocking, and which are blocked.
#pragma once

#include "model/frame.hpp"

namespace starframe {

// The first cycle that reaches a segment, breadth first from the core, is its *entry*. Every later one is
// blocked by the entry.
class Entries {
 public:
  explicit Entries(const Frame& frame);

  // Null for the core, and for a segment that is never glued on.
  const Cycle* of(SegmentId segment) const { return entries_[segment]; }
  bool isBlocked(const Cycle& cycle) const { return of(cycle.child) != nullptr && of(cycle.child) != &cycle; }
  // Whether its entry blocks another cycle.
  bool isBlocking(SegmentId segment) const { return blocking_[segment]; }

 private:
  IdVector<SegmentId, const Cycle*> entries_;
  IdVector<SegmentId, bool> blocking_;
};

// The paper's names, as pictures and traces show them: σ3, Θ1 and "δ = ∞".
std::string sigma(ElementId element);
std::string theta(const Frame& frame, const Cycle& cycle);
std::string deltaText(std::uint64_t copies);

}  // namespace starframe
