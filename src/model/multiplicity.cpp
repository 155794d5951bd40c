#include "model/multiplicity.hpp"

namespace starframe {

IdVector<SegmentId, std::uint64_t> multiplicities(const Frame& frame) {
  IdVector<SegmentId, std::vector<const Cycle*>> below(frame.segments);
  for (const Cycle& cycle : frame.cycles) {
    if (cycle.copies > 0) below[cycle.parent].push_back(&cycle);
  }
  IdVector<SegmentId, std::size_t> waiting(frame.segments);
  std::vector<SegmentId> queue{Frame::kCore};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Cycle* cycle : below[queue[next]]) {
      if (waiting[cycle->child] == 0) queue.push_back(cycle->child);
      ++waiting[cycle->child];
    }
  }
  // In topological order. What is still waiting at the end lies on a loop or below one.
  IdVector<SegmentId, std::uint64_t> delta(frame.segments);
  delta[Frame::kCore] = 1;
  queue = {Frame::kCore};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Cycle* cycle : below[queue[next]]) {
      delta[cycle->child] =
          addCounts(delta[cycle->child], multiplyCounts(delta[cycle->parent], cycle->copies));
      --waiting[cycle->child];
      if (waiting[cycle->child] == 0) queue.push_back(cycle->child);
    }
  }
  for (const SegmentId segment : delta.ids()) {
    if (waiting[segment] > 0) delta[segment] = kInfiniteCount;
  }
  return delta;
}

}  // namespace starframe
