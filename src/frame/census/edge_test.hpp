// A quick test of whether two elements can be neighbours.
#pragma once

#include "clauses/sat_solver.hpp"
#include "clauses/theory.hpp"

namespace starframe {

// Sorted literals.
using Cube = std::vector<Lit>;

// Two elements with the theory's clauses and boxes.
class EdgeTest {
 public:
  EdgeTest(const Theory& theory, const Budget& budget);
  // False only if no such edge exists.
  bool allows(const Cube& from, Role role, const Cube& to);
  // The atoms that unit propagation derives for one element; sorted.
  std::vector<Atom> consequences(const Cube& cube);
  // Tells it that none does.
  void forbid(const Cube& from, Role role, const Cube& to);

 private:
  Lit at(std::size_t end, Lit lit) const;
  Lit carries(Role role) const { return holds(Atom(2 * theory_.atoms.size() + role.index())); }
  std::vector<Lit> describe(const Cube& from, Role role, const Cube& to) const;

  const Theory& theory_;
  SatSolver sat_;
};

}  // namespace starframe
