// Which labels a schema allows.
#pragma once

#include "clauses/sat_solver.hpp"
#include "datatypes/data_solver.hpp"
#include "frame/ledger/schema.hpp"

namespace starframe::ledger {

// A label satisfies the clauses, has data restrictions that can be met, and is *lean*: an atom that no
// neighbour can ask for holds only where a clause needs it. Dropping such an atom from an element breaks
// nothing, so if there is a model, there is one whose labels are all lean.
class LabelSolver {
 public:
  LabelSolver(const KnowledgeBase& kb, const Schema& schema, const Budget& budget);

  // The sorted atoms of a label that has these literals.
  std::optional<std::vector<Atom>> find(const Cube& literals);
  // After a failure: some of its literals that no label has, none of them needless. Earlier ones are dropped
  // first.
  Cube conflict(const Cube& inOrder);
  // Those of the candidates that all labels with the literals have; nothing if there is no such label.
  std::optional<Cube> implied(const Cube& literals, Cube candidates);
  void forbid(const Cube& literals) { sat_.addClause(denial(literals)); }

 private:
  void keepLean();

  const Schema& schema_;
  const Budget& budget_;
  SatSolver sat_;
  DataSolver data_;
};

}  // namespace starframe::ledger
