// The conditions on one label, as clauses.
#pragma once

#include <unordered_map>

#include "clauses/sat_solver.hpp"
#include "datatypes/data_solver.hpp"
#include "startypes/enumerate/closure.hpp"

namespace starframe {

// The atoms of a closure that a label has, sorted. It has the complements of the others.
using Atoms = std::vector<Concept>;

class LabelFormula {
 public:
  // The axioms hold of it if `exists` does. Otherwise it has no atom.
  LabelFormula(const Closure& closure, SatSolver& solver, Lit exists);

  // Precondition: it is in the closure.
  Lit operator[](Concept c) const { return c < negate(c) ? literals_.at(c) : ~literals_.at(negate(c)); }
  // In the solver's model.
  Atoms atoms() const;
  // Adds the literals which say that it is the label with these atoms.
  void spell(const Atoms& label, std::vector<Lit>& literals) const;
  // Data restrictions that it has in the solver's model, and that cannot hold together.
  std::optional<std::vector<Concept>> dataConflict(DataSolver& data) const;
  void forbid(std::span<const Concept> together) const;

 private:
  const Closure& closure_;
  SatSolver& solver_;
  Lit exists_;
  std::unordered_map<Concept, Lit> literals_;
};

// Tells what a label with few atoms still says.
class LabelReader {
 public:
  LabelReader(const Closure& closure, const Budget& budget)
      : closure_(closure), solver_(budget), formula_(closure, solver_, kTrue) {}

  // The atoms, and the universal and at-most restrictions which they and `also` imply, but for those of every
  // label.
  std::vector<Concept> essentials(const Atoms& label, Concept also);

 private:
  const Closure& closure_;
  SatSolver solver_;
  LabelFormula formula_;
};

// A literal that is equivalent to the conjunction.
Lit allOf(SatSolver& solver, const std::vector<Lit>& conjuncts);

}  // namespace starframe
