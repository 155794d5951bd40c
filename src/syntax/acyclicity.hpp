// Irreflexivity of roles that are not simple.
//
// A loop of R is a closed walk that R's automaton accepts. Read from any element on it, it is a walk through
// pairs of element and state that comes back to its first pair after exactly one lap. In a forest it is of
// one of three kinds.
//
// 1. It stays in a tree. Marks for the automaton's round trips find it, by concept inclusions.
// 2. It comes to a nominal o by an edge that is no edge of a tree. A *rotation* of the automaton, which goes
//    from a state once round to that state, finds it by the assertion o: ∀rotation.¬{o}.
// 3. It follows edges between roots, and makes round trips below them. Such an assertion for every individual
//    would take quadratic time, so this kind is left to the engines. They search the roots for a closed walk
//    of Irreflexivity::moves, among which are the loops that the marks of the first kind are.
//
// An engine must also apply KnowledgeBase::roleMeets to the edges of trees.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

// Adds the axioms by which no element has a path to itself that one of the automata accepts. They depend on
// the counted roles, the self restrictions and the nominals of `kb`, so this comes last.
void forbidLoops(std::span<const Automaton> automata, KnowledgeBase& kb, const Budget& budget);

// The automaton's transitions, and for each one into an accepting state another that starts the next lap.
std::vector<Move> lapsOf(const Automaton& automaton);

// The assertion on `nominal` of the second kind.
Concept neverReturns(Individual nominal, const std::vector<Irreflexivity>& irreflexive, Concepts& concepts);

}  // namespace starframe
