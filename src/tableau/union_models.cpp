#include "tableau/union_models.hpp"

#include <map>
#include <optional>
#include <set>

#include "support/errors.hpp"
#include "tableau/role_unions.hpp"

namespace starframe::tableau {
namespace {

// The same model with all its elements in the core, unless they are too many. Extends `nodes` to them.
std::optional<Frame> spreadOut(const Frame& frame, IdVector<ElementId, NodeId>& nodes) {
  constexpr std::size_t kMaxCopies = 2000;
  std::multimap<ElementId, const Link*> links;
  std::multimap<ElementId, const Cycle*> cycles;
  for (const Link& link : frame.links) links.emplace(link.from, &link);
  for (const Cycle& cycle : frame.cycles) cycles.emplace(cycle.links[0].from, &cycle);

  // The core comes first in the frame, so its elements keep their handles.
  IdVector<ElementId, ElementId> originals;
  for (const ElementId id : frame.elements.ids()) {
    if (frame.elements[id].segment == Frame::kCore) originals.add(id);
  }
  const std::size_t limit = originals.size() + kMaxCopies;
  Frame spread;
  IdVector<ElementId, NodeId> spreadNodes;
  while (spread.elements.size() < originals.size()) {
    const ElementId original = originals[ElementId(spread.elements.size())];
    const ElementId copy = spread.elements.add(frame.elements[original]);
    spread.elements[copy].segment = Frame::kCore;
    spreadNodes.add(nodes[original]);
    for (auto [at, end] = links.equal_range(original); at != end; ++at) {
      const Link& link = *at->second;
      spread.links.push_back({copy, link.to == original ? copy : link.to, link.forward, link.backward});
    }
    for (auto [at, end] = cycles.equal_range(original); at != end; ++at) {
      const Link& link = at->second->links[0];
      if (originals.size() + at->second->copies > limit) return std::nullopt;
      for (std::uint64_t i = 0; i < at->second->copies; ++i)
        spread.links.push_back({copy, originals.add(link.to), link.forward, link.backward});
    }
  }
  nodes = std::move(spreadNodes);
  return spread;
}

class Paths {
 public:
  Paths(const Frame& frame, const RoleBox& roles) : roles_(roles), edges_(frame.elements.size()) {
    std::map<Term, Role> roleOf;
    for (const Role role : roles.roles()) roleOf.try_emplace(roles.property(role), role);
    const auto addEdges = [&](ElementId from, const std::vector<Term>& properties, ElementId to) {
      for (const Term property : properties) {
        edges_[from].emplace_back(roleOf[property], to);
        edges_[to].emplace_back(inverse(roleOf[property]), from);
      }
    };
    for (const Link& link : frame.links) {
      addEdges(link.from, link.forward, link.to);
      addEdges(link.to, link.backward, link.from);
    }
  }

  std::set<ElementId> successors(const std::set<ElementId>& sources, Role role) const {
    const Automaton& automaton = roles_.automaton(role);
    std::set<ElementId> ends;
    std::set<std::pair<ElementId, State>> seen;
    std::vector<std::pair<ElementId, State>> pending;
    pending.reserve(sources.size());
    for (const ElementId source : sources) pending.emplace_back(source, Automaton::kInitial);
    while (!pending.empty()) {
      const auto [element, state] = pending.back();
      pending.pop_back();
      if (automaton.states[state].accepting) ends.insert(element);
      for (const auto& [own, neighbour] : edges_[element]) {
        for (const auto& [needed, target] : automaton.states[state].transitions) {
          if (roles_.isSubRole(own, needed) && seen.emplace(neighbour, target).second)
            pending.emplace_back(neighbour, target);
        }
      }
    }
    return ends;
  }

 private:
  const RoleBox& roles_;
  IdVector<ElementId, std::vector<std::pair<Role, ElementId>>> edges_;
};

}  // namespace

Frame withUnionEdges(Frame frame, const Forest& forest, IdVector<ElementId, NodeId> nodes) {
  std::optional<Frame> spread = spreadOut(frame, nodes);
  if (!spread) return frame;
  const KnowledgeBase& kb = forest.rules().kb();
  const Paths paths(*spread, kb.roles);
  for (const auto& [chain, choices] : kb.unionInclusions) {
    std::map<Role, std::vector<Obstacle>> obstacles;
    for (const Role choice : choices) obstacles[choice] = obstaclesTo(choice, kb.concepts);
    for (const ElementId start : nodes.ids()) {
      forest.budget().check();
      std::set<ElementId> ends{start};
      for (const Role role : chain) ends = paths.successors(ends, role);
      for (const ElementId end : ends) {
        const auto met = [&](Obstacle obstacle) {
          return forest.has(forest[nodes[start]], obstacle.source) &&
                 forest.has(forest[nodes[end]], obstacle.target);
        };
        const auto free = std::ranges::find_if(
            obstacles, [&](const auto& entry) { return std::ranges::none_of(entry.second, met); });
        if (free == obstacles.end())
          throw InternalError("a complete forest leaves no role of a union for a chain");
        Link& link = spread->links.emplace_back(Link{start, end});
        (isInverse(free->first) ? link.backward : link.forward).push_back(kb.roles.property(free->first));
      }
    }
  }
  return *std::move(spread);
}

}  // namespace starframe::tableau
