#include "tableau/acyclicity.hpp"

#include "support/closed_walks.hpp"
#include "support/errors.hpp"

namespace starframe::tableau {
namespace {

// The root has the assertion by which no loop comes through it.
bool neverReturnsTo(const Forest& forest, const Node& root, const Irreflexivity& irreflexivity) {
  const Concepts& concepts = forest.rules().concepts();
  return std::ranges::any_of(root.universals, [&](Node::Entry entry) {
    return concepts.kind(entry.member) == ConceptKind::All &&
           std::ranges::count(irreflexivity.rotations, concepts.role(entry.member)) > 0 &&
           concepts.kind(concepts.filler(entry.member)) == ConceptKind::NotNominal &&
           forest.has(root, negate(concepts.filler(entry.member)));
  });
}

// Edges along a closed walk with one lap  ⟹  ⊥
bool findLoop(Forest& forest, const Irreflexivity& irreflexivity) {
  const auto vertex = [](NodeId node, State state) {
    return (std::uint64_t{node.index()} << 32) | state.index();
  };
  std::vector<WalkArc> arcs;
  std::vector<FactId> edges;
  bool unseen = false;
  for (const NodeId id : IdRange<NodeId>(forest.nodeCount())) {
    const Node& root = forest[id];
    if (!root.isRoot() || !root.alive()) continue;
    forest.budget().check();
    bool entered = false;
    for (const Arc& arc : root.arcs) {
      const Node& neighbour = forest[arc.neighbour];
      if (!neighbour.alive() || neighbour.state.parent == id) continue;
      for (const Move& move : irreflexivity.moves) {
        const bool takes = forest.rules().isSubRole(arc.role, move.role);
        if (!neighbour.isRoot()) {
          entered |= takes || forest.rules().isSubRole(inverse(arc.role), move.role);
        } else if (takes) {
          arcs.push_back({vertex(id, move.from), vertex(arc.neighbour, move.to), move.laps > 0});
          edges.push_back(arc.fact);
        }
      }
    }
    unseen = unseen || (entered && !neverReturnsTo(forest, root, irreflexivity));
  }
  const std::vector<std::vector<std::size_t>> walks = closedWalks(arcs, forest.budget());
  if (walks.empty() && unseen)
    throw Interrupted("the tableau cannot follow an irreflexive property through counted nominals");
  if (walks.empty()) return false;
  std::vector<FactId> facts;
  for (const std::size_t arc : walks[0]) facts.push_back(edges[arc]);
  sortUnique(facts);
  forest.clash(facts);
  return true;
}

}  // namespace

bool findLoop(Forest& forest) {
  for (const Irreflexivity& irreflexivity : forest.rules().kb().irreflexive) {
    const bool found = findLoop(forest, irreflexivity);
    if (found) return true;
  }
  return false;
}

}  // namespace starframe::tableau
