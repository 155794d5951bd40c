// The label under study, sorted by what its atoms ask of the neighbours.
#pragma once

#include <span>

#include "clauses/theory.hpp"
#include "datatypes/data_solver.hpp"

namespace starframe {

class Label {
 public:
  explicit Label(const Theory& theory) : theory_(theory), member_(theory.atoms.size()) {}

  // Keeps the order, and leaves out atoms that are not the theory's.
  void assign(std::span<const Atom> assigned);
  bool satisfies(Lit lit) const { return (member_[atomOf(lit)] != 0) == isPositive(lit); }

  std::vector<Atom> atoms;
  std::vector<BoxId> boxes;
  std::vector<DemandId> demands;
  std::vector<LimitId> limits;
  std::vector<Atom> data;
  Individual nominal;  // one that the label has, if any

 private:
  const Theory& theory_;
  IdVector<Atom, char> member_;
};

// Those of the atoms whose data restrictions cannot hold together, or none.
std::vector<Atom> dataClash(const Theory& theory, DataSolver& solver, std::span<const Atom> atoms);

}  // namespace starframe
