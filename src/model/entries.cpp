#include "model/entries.hpp"

#include "model/multiplicity.hpp"

namespace starframe {

Entries::Entries(const Frame& frame) : entries_(frame.segments), blocking_(frame.segments) {
  IdVector<SegmentId, std::vector<const Cycle*>> exits(frame.segments);
  for (const Cycle& cycle : frame.cycles) exits[cycle.parent].push_back(&cycle);
  std::vector<SegmentId> reached{Frame::kCore};
  for (std::size_t i = 0; i < reached.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    for (const Cycle* cycle : exits[reached[i]]) {
      if (entries_[cycle->child] == nullptr) {
        entries_[cycle->child] = cycle;
        reached.push_back(cycle->child);
      } else {
        blocking_[cycle->child] = true;
      }
    }
  }
}

std::string sigma(ElementId element) { return "σ" + std::to_string(element.index()); }

std::string theta(const Frame& frame, const Cycle& cycle) {
  return "Θ" + std::to_string(&cycle - frame.cycles.data() + 1);
}

std::string deltaText(std::uint64_t copies) {
  if (copies == kInfiniteCount) return "δ = ∞";
  return copies == kHugeCount ? "δ ≥ 2^62" : "δ = " + std::to_string(copies);
}

}  // namespace starframe
