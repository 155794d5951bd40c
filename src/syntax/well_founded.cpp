#include "syntax/well_founded.hpp"

#include <set>
#include <tuple>

namespace starframe {
namespace {

// The strongly connected component of each state, by the moves with at most so many laps.
std::vector<std::size_t> componentsOfStates(std::span<const Move> moves, unsigned laps) {
  Arcs arcs;
  for (const Move& move : moves) {
    if (move.laps <= laps) arcs.emplace_back(move.from.index(), move.to.index());
  }
  return strongComponents(statesOf(moves), arcs);
}

// Those in a component that has a lap, each once.
std::vector<Move> recurrentMoves(std::vector<Move> moves) {
  const std::vector<std::size_t> component = componentsOfStates(moves, 1);
  std::erase_if(moves,
                [&](const Move& move) { return component[move.from.index()] != component[move.to.index()]; });
  std::set<std::size_t> lapping;
  for (const Move& move : moves) {
    if (move.laps > 0) lapping.insert(component[move.from.index()]);
  }
  std::erase_if(moves, [&](const Move& move) { return !lapping.contains(component[move.from.index()]); });
  const auto key = [](const Move& move) { return std::tuple(move.from, move.to, move.role, move.laps); };
  std::ranges::sort(moves, {}, key);
  moves.erase(std::ranges::unique(moves, {}, key).begin(), moves.end());
  return moves;
}

std::vector<bool> whichAreIdle(std::span<const Move> moves) {
  const std::vector<std::size_t> component = componentsOfStates(moves, 0);
  std::vector<bool> idle;
  for (const Move& move : moves)
    idle.push_back(move.laps == 0 && component[move.from.index()] == component[move.to.index()]);
  return idle;
}

}  // namespace

Arcs lapsOnCycles(std::size_t vertices, const Arcs& arcs, Arcs laps) {
  if (laps.empty()) return {};
  const std::vector<std::size_t> component = strongComponents(vertices, arcs);
  std::erase_if(laps, [&](const auto& lap) { return component[lap.first] != component[lap.second]; });
  return laps;
}

std::size_t statesOf(std::span<const Move> moves) {
  std::size_t states = 0;
  for (const Move& move : moves)
    states = std::max<std::size_t>(states, std::max(move.from, move.to).index() + 1);
  return states;
}

// Where an accepting state goes on just as the initial one does, a walk loses nothing by starting the next
// lap. That leaves a transitive role the one move from the initial state to itself.
std::vector<Move> descentMoves(const Automaton& automaton, std::vector<Move> moves) {
  for (Move& move : moves) {
    const Automaton::Node& reached = automaton.states[move.to];
    if (reached.accepting && reached.transitions == automaton.states[Automaton::kInitial].transitions)
      move = {move.from, Automaton::kInitial, move.role, 1};
  }
  return recurrentMoves(std::move(moves));
}

bool hasIdleMoves(std::span<const Move> moves) { return std::ranges::count(whichAreIdle(moves), true) > 0; }

// Each state is paired with the number of idle moves since the last lap.
std::vector<Move> withFewIdleMoves(std::span<const Move> moves, unsigned idle) {
  const std::size_t states = statesOf(moves);
  const std::vector<bool> isIdle = whichAreIdle(moves);
  std::vector<Move> counted;
  for (std::size_t before = 0; before <= idle; ++before) {
    for (std::size_t i = 0; i < moves.size(); ++i) {
      const auto& [from, to, role, laps] = moves[i];
      const std::size_t after = laps > 0 ? 0 : before + (isIdle[i] ? 1 : 0);
      if (after > idle) continue;
      counted.push_back(
          {State(before * states + from.index()), State(after * states + to.index()), role, laps});
    }
  }
  return recurrentMoves(std::move(counted));
}

}  // namespace starframe
