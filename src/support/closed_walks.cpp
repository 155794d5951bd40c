#include "support/closed_walks.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/components.hpp"

namespace starframe {
namespace {

class WalkFinder {
 public:
  explicit WalkFinder(std::span<const WalkArc> arcs) : arcs_(arcs) {
    std::unordered_map<std::uint64_t, std::size_t> numbers(arcs.size());
    for (const WalkArc& arc : arcs) {
      const std::size_t from = numbers.try_emplace(arc.from, numbers.size()).first->second;
      ends_.emplace_back(from, numbers.try_emplace(arc.to, numbers.size()).first->second);
    }
    component_ = strongComponents(numbers.size(), ends_);
    leaving_.resize(numbers.size());
    open_.resize(numbers.size());
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
      if (!isInside(arc)) continue;
      if (!arcs[arc].lap) leaving_[ends_[arc].first].push_back(arc);
      if (arcs[arc].anchor) open_[component_[ends_[arc].first]] = true;
    }
  }

  std::vector<std::vector<std::size_t>> run(const Budget& budget) {
    std::vector<std::vector<std::size_t>> walks;
    for (std::size_t arc = 0; arc < arcs_.size(); ++arc) {
      const std::size_t component = component_[ends_[arc].first];
      if (!arcs_[arc].lap || !isInside(arc) || !open_[component]) continue;
      budget.check();
      std::vector<std::size_t> walk = walkThrough(arc);
      if (walk.empty()) continue;
      walks.push_back(std::move(walk));
      open_[component] = false;
    }
    return walks;
  }

 private:
  bool isInside(std::size_t arc) const {
    return component_[ends_[arc].first] == component_[ends_[arc].second];
  }

  // Breadth first from the end of the lap to its start. A node is a vertex, doubled for whether an anchor has
  // been passed.
  std::vector<std::size_t> walkThrough(std::size_t lap) const {
    const auto after = [&](std::size_t arc, bool anchored) {
      return 2 * ends_[arc].second + (anchored || arcs_[arc].anchor ? 1 : 0);
    };
    const std::size_t start = after(lap, false);
    const std::size_t goal = 2 * ends_[lap].first + 1;
    std::unordered_map<std::size_t, std::pair<std::size_t, std::size_t>> cameBy{{start, {start, lap}}};
    std::vector<std::size_t> queue{start};
    for (std::size_t next = 0; next < queue.size() && !cameBy.contains(goal); ++next) {
      const std::size_t node = queue[next];
      for (const std::size_t arc : leaving_[node / 2]) {
        const auto [entry, added] = cameBy.try_emplace(after(arc, node % 2 == 1), node, arc);
        if (added) queue.push_back(entry->first);
      }
    }
    if (!cameBy.contains(goal)) return {};
    std::vector<std::size_t> walk{lap};
    for (std::size_t node = goal; node != start; node = cameBy.at(node).first)
      walk.push_back(cameBy.at(node).second);
    std::ranges::reverse(walk);
    return walk;
  }

  std::span<const WalkArc> arcs_;
  Arcs ends_;
  std::vector<std::size_t> component_;
  std::vector<std::vector<std::size_t>> leaving_;  // without laps, and within the component
  std::vector<bool> open_;                         // the component has an anchor, and no walk yet
};

}  // namespace

std::vector<std::vector<std::size_t>> closedWalks(std::span<const WalkArc> arcs, const Budget& budget) {
  if (arcs.empty()) return {};
  return WalkFinder(arcs).run(budget);
}

}  // namespace starframe
