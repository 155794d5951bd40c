// The branches of the model are the paths from parents to children, with each blocker in the place of what it
// blocks. So a descent is a cycle of those steps and of loops, on which the automaton completes a lap.
#include "tableau/descents.hpp"

#include "syntax/well_founded.hpp"

namespace starframe::tableau {
namespace {

bool mayDescend(const Forest& forest, std::span<const Move> moves) {
  const std::size_t states = statesOf(moves);
  Arcs arcs;
  Arcs laps;
  for (const NodeId id : IdRange<NodeId>(forest.nodeCount())) {
    if (forest[id].state.status != Status::Active) continue;
    forest.budget().check();
    for (const Arc& arc : forest[id].arcs) {
      const Node& neighbour = forest[arc.neighbour];
      if (!neighbour.alive() || (arc.neighbour != id && neighbour.state.parent != id)) continue;
      const NodeId next = neighbour.state.status == Status::Blocked ? neighbour.state.blocker : arc.neighbour;
      for (const Move& move : moves) {
        if (!next.valid() || !forest.rules().isSubRole(arc.role, move.role)) continue;
        arcs.emplace_back(id.index() * states + move.from.index(), next.index() * states + move.to.index());
        if (move.laps > 0) laps.push_back(arcs.back());
      }
    }
  }
  return !lapsOnCycles(forest.nodeCount() * states, arcs, std::move(laps)).empty();
}

}  // namespace

bool mayDescend(const Forest& forest) {
  return std::ranges::any_of(forest.rules().kb().wellFounded,
                             [&](const WellFoundedness& order) { return mayDescend(forest, order.moves); });
}

}  // namespace starframe::tableau
