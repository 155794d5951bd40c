#include "cycles/cube_index.hpp"

namespace starframe {

CubeIndex::NodeId CubeIndex::walk(std::span<const Lit> cube) {
  NodeId at(0);
  for (const Lit lit : cube) {
    auto& children = nodes_[at].children;
    const auto child = std::ranges::find(children, lit, &std::pair<Lit, NodeId>::first);
    if (child != children.end()) {
      at = child->second;
    } else {
      children.emplace_back(lit, NodeId(nodes_.size()));
      at = nodes_.add();
    }
  }
  return at;
}

// Breadth first, so the cube is a shortest one.
CubeId CubeIndex::subsetOf(std::span<const Lit> literals) const {
  std::vector<NodeId> queue{NodeId(0)};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    const Node& node = nodes_[queue[next]];
    if (!node.cubes.empty()) return node.cubes.back();
    for (const auto& [lit, child] : node.children) {
      if (containsSorted(literals, lit)) queue.push_back(child);
    }
  }
  return {};
}

}  // namespace starframe
