// The labels as one family sees them: divided into cells, only as finely as solutions have made necessary.
#pragma once

#include "frame/ledger/families.hpp"
#include "frame/ledger/label_solver.hpp"
#include "model/certificate.hpp"

namespace starframe::ledger {

// The labels that have a cube. The ledger takes the best view of a cell: its elements obey only the
// restrictions that all its labels have, and satisfy each filler that one of them has. That only adds
// solutions.
struct Cell {
  Cube cube;
  Cube implied;            // with the cube
  std::size_t tested = 0;  // so many of the divided atoms have been looked for in `implied`
  bool isEmpty = false;
  bool isAside = false;  // the present system does without it, though it may have elements

  bool isOut() const { return isEmpty || isAside; }
  bool has(Lit lit) const { return lit == kTrue || containsSorted(implied, lit); }
  bool mayHave(Lit lit) const { return !has(~lit); }
  bool decides(Lit lit) const { return has(lit) || has(~lit); }
};

// The cells of a name or of a family. They are disjoint, and each label of a model lies in one.
class Partition {
 public:
  // Each cell is asked whether it implies these.
  Partition(Cube vocabulary, LabelSolver& labels);

  // Splits each cell by the first of its literals, the part that has it by the second, and so on. Drops the
  // empty cells, and numbers the cells anew.
  void split(const std::map<CellId, std::vector<Lit>>& literals, LabelSolver& labels);
  // Splits each cell that may have all these literals, until a part has them. False if there was nothing to
  // split.
  bool isolate(const Cube& literals, LabelSolver& labels);
  // Finds what each cell implies about these atoms, which come in the same order in each call.
  void learn(const std::vector<Lit>& divided, LabelSolver& labels);

  IdVector<CellId, Cell> cells;

 private:
  std::optional<Cell> narrowed(Cell cell, const std::vector<Lit>& literals, LabelSolver& labels);
  std::optional<Cell> part(const Cell& whole, Lit lit, LabelSolver& labels) const;

  Cube vocabulary_;
};

}  // namespace starframe::ledger
