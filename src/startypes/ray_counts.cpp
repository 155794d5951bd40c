#include "startypes/ray_counts.hpp"

#include <numeric>

#include "support/id.hpp"

namespace starframe {
namespace {

class RayCounter {
 public:
  using Visit = std::function<void(const std::vector<std::uint64_t>&)>;

  RayCounter(const std::vector<RayVirtues>& kinds, std::vector<std::uint64_t> demands,
             std::vector<std::uint64_t> limits, const Budget& budget, const Visit& visit)
      : kinds_(kinds),
        needs_(std::move(demands)),
        room_(std::move(limits)),
        budget_(budget),
        visit_(visit),
        order_(kinds.size()),
        counts_(kinds.size()),
        lastServer_(needs_.size(), SIZE_MAX),
        lastCounted_(room_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, {}, [&](std::size_t kind) {
      return kinds[kind].serves.empty() ? SIZE_MAX : kinds[kind].serves[0];
    });
    for (std::size_t step = 0; step < order_.size(); ++step) {
      for (const std::size_t demand : kinds[order_[step]].serves) lastServer_[demand] = step;
      for (const std::size_t limit : kinds[order_[step]].countedBy) lastCounted_[limit] = step;
    }
  }

  void run() {
    if (std::ranges::count(lastServer_, SIZE_MAX) == 0) choose(0);
  }

 private:
  std::uint64_t most(const RayVirtues& kind) const {
    std::uint64_t count = UINT64_MAX;
    for (const std::size_t demand : kind.serves) count = std::min(count, needs_[demand]);
    for (const std::size_t limit : kind.countedBy) count = std::min(count, room_[limit]);
    return count;
  }

  // The last kind that serves a demand has to meet it. A spare kind that competes with no later one takes all
  // the room.
  std::uint64_t least(std::size_t step) const {
    const RayVirtues& kind = kinds_[order_[step]];
    if (kind.serves.empty())
      return std::ranges::all_of(kind.countedBy,
                                 [&](std::size_t limit) { return lastCounted_[limit] == step; })
                 ? most(kind)
                 : 0;
    std::uint64_t count = 0;
    for (const std::size_t demand : kind.serves)
      count = std::max(count, lastServer_[demand] == step ? needs_[demand] : 0);
    return count;
  }

  void choose(std::size_t step) {
    budget_.check();
    if (step == order_.size()) {
      const auto fits = [&](const RayVirtues& kind) { return kind.serves.empty() && most(kind) > 0; };
      if (std::ranges::none_of(kinds_, fits)) visit_(counts_);
      return;
    }
    const RayVirtues& kind = kinds_[order_[step]];
    for (std::uint64_t count = least(step), last = most(kind); count <= last; ++count) {
      counts_[order_[step]] = count;
      for (const std::size_t demand : kind.serves) needs_[demand] -= count;
      for (const std::size_t limit : kind.countedBy) room_[limit] -= count;
      choose(step + 1);
      for (const std::size_t demand : kind.serves) needs_[demand] += count;
      for (const std::size_t limit : kind.countedBy) room_[limit] += count;
    }
  }

  const std::vector<RayVirtues>& kinds_;
  std::vector<std::uint64_t> needs_;
  std::vector<std::uint64_t> room_;
  const Budget& budget_;
  const Visit& visit_;
  std::vector<std::size_t> order_;  // spare kinds come last
  std::vector<std::uint64_t> counts_;
  std::vector<std::size_t> lastServer_;
  std::vector<std::size_t> lastCounted_;
};

}  // namespace

void forEachRayCount(const std::vector<RayVirtues>& kinds, std::vector<std::uint64_t> demands,
                     std::vector<std::uint64_t> limits, const Budget& budget,
                     const std::function<void(const std::vector<std::uint64_t>&)>& visit) {
  RayCounter(kinds, std::move(demands), std::move(limits), budget, visit).run();
}

}  // namespace starframe
