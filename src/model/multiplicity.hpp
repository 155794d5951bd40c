// δ: how many copies of each segment the model has.
#pragma once

#include "model/frame.hpp"

namespace starframe {

// Counts in ℕ ∪ {∞}. Finite counts saturate at kHugeCount, which is above every cardinality.
inline constexpr std::uint64_t kInfiniteCount = UINT64_MAX;
inline constexpr std::uint64_t kHugeCount = std::uint64_t{1} << 62;

constexpr std::uint64_t addCounts(std::uint64_t a, std::uint64_t b) {
  if (a == kInfiniteCount || b == kInfiniteCount) return kInfiniteCount;
  return std::min(kHugeCount, std::min(a, kHugeCount) + std::min(b, kHugeCount));
}

constexpr std::uint64_t multiplyCounts(std::uint64_t a, std::uint64_t b) {
  if (a == 0 || b == 0) return 0;
  if (a == kInfiniteCount || b == kInfiniteCount) return kInfiniteCount;
  return a > kHugeCount / b ? kHugeCount : a * b;
}

// 1 for the core, 0 for a segment that is never glued on, and ∞ from a loop of cycles onwards.
// Precondition: the cycles name segments of the frame, and none has the core as its child.
IdVector<SegmentId, std::uint64_t> multiplicities(const Frame& frame);

inline bool isFinite(const Frame& frame) {
  return std::ranges::count(multiplicities(frame), kInfiniteCount) == 0;
}

}  // namespace starframe
