#include "tableau/unravel.hpp"

#include "tableau/model_parts.hpp"

namespace starframe::tableau {

Frame frameOf(const Forest& forest, ConcreteRules& concrete) {
  const Rules& rules = forest.rules();
  const KnowledgeBase& kb = rules.kb();
  Frame frame;
  IdVector<NodeId, ElementId> elements(forest.nodeCount());
  for (const NodeId id : elements.ids()) {
    const Node& node = forest[id];
    if (node.state.status != Status::Active) continue;
    Element element{.segment = node.isRoot() ? Frame::kCore : SegmentId(frame.segments++),
                    .data = concrete.values(id)};
    for (const Concept c : node.label) describe(kb, rules.concepts(), c, element);
    elements[id] = frame.elements.add(std::move(element));
  }

  for (const NodeId id : elements.ids()) {
    const Node& node = forest[id];
    if (!elements[id].valid()) continue;
    std::map<NodeId, Link> links;
    for (const Arc& arc : node.arcs) describe(kb, arc.role, links[arc.neighbour]);
    for (auto& [other, link] : links) {
      const Node& neighbour = forest[other];
      if (!neighbour.alive()) continue;
      link.from = elements[id];
      link.to = elements[neighbour.state.status == Status::Blocked ? neighbour.state.blocker : other];
      if (neighbour.state.parent == id) {
        frame.cycles.push_back({frame.elements[link.from].segment,
                                frame.elements[link.to].segment,
                                neighbour.weight(),
                                {std::move(link)}});
      } else if (other == id ||
                 (neighbour.isRoot() && other != node.state.parent && (!node.isRoot() || id < other))) {
        if (!link.forward.empty() || !link.backward.empty()) frame.links.push_back(std::move(link));
      }
    }
  }
  return frame;
}

}  // namespace starframe::tableau
