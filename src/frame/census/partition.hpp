// Splits the elements of all models of a theory into classes, and finds which may be neighbours.
#pragma once

#include "clauses/sat_solver.hpp"
#include "clauses/theory.hpp"
#include "model/verdict.hpp"

namespace starframe {

// Sorted literals.
using Cube = std::vector<Lit>;

// At most `most` cubes, of which each element satisfies exactly one. They decide `first` and then as many
// other atoms as fit, and have the demands and limits that they imply. Precondition: there is a forest.
std::vector<Cube> partition(const KnowledgeBase& kb, const Theory& theory, Lit first, std::size_t most,
                            const EngineContext& context);

// True only if every model has an element in the cube.
bool isInhabited(const KnowledgeBase& kb, Theory theory, const Cube& cube, const EngineContext& context);

// Two elements with the theory's clauses and boxes.
class EdgeTest {
 public:
  EdgeTest(const Theory& theory, const Budget& budget);
  // False only if no such edge exists.
  bool allows(const Cube& from, Role role, const Cube& to);

 private:
  Lit at(std::size_t end, Lit lit) const;
  Lit carries(Role role) const { return holds(Atom(2 * theory_.atoms.size() + role.index())); }

  const Theory& theory_;
  SatSolver sat_;
};

}  // namespace starframe
