// Well-foundedness: no endless sequence has each element related to the next by the role R.
//
// Such a sequence is an endless walk of the automaton of R⁺ that completes infinitely many laps. If it comes
// to some element infinitely often, R⁺ has a loop, which syntax/acyclicity.hpp forbids. If not, then in a
// forest it leaves the roots for good and follows one branch downwards, with round trips on the way. The
// marks of acyclicity stand for those, so what is left to forbid is a *descent*: an endless walk of
// WellFoundedness::moves, with infinitely many laps, on which every move stays or goes from parent to child.
//
// A move is *idle* if it lies on a cycle of moves without a lap. With p ∘ q ⊑ R for a transitive p, a branch
// may follow p for ever, which is idle, but may not take q again and again. Without idle moves every endless
// walk is forbidden, which is a condition of the same kind as that on witness paths.
#pragma once

#include "support/components.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// The moves that a descent can take infinitely often. `automaton` is that of R⁺, and `moves` are those of its
// irreflexivity.
std::vector<Move> descentMoves(const Automaton& automaton, std::vector<Move> moves);

bool hasIdleMoves(std::span<const Move> moves);

// Moves over new states, whose endless walks are those of `moves` that have at most `idle` idle moves between
// two laps. So each is forbidden, and without idle moves they are all.
std::vector<Move> withFewIdleMoves(std::span<const Move> moves, unsigned idle);

// Those of the laps, which are among the arcs, that lie on a cycle.
Arcs lapsOnCycles(std::size_t vertices, const Arcs& arcs, Arcs laps);

// One more than the greatest state.
std::size_t statesOf(std::span<const Move> moves);

}  // namespace starframe
