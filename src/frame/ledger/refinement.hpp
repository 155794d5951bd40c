// Gives each path of a solution a real label, or splits the cells that only seemed to have one.
#pragma once

#include "frame/ledger/books.hpp"

namespace starframe::ledger {

class Refiner {
 public:
  Refiner(Books& books, LabelSolver& labels, DiagramBuilder& diagrams, const Budget& budget)
      : books_(books), labels_(labels), diagrams_(diagrams), budget_(budget) {}

  // The label of each path. It has all that the solution's edges ask of its cells, and no restriction that
  // bears on those edges beyond the cells' own. If one has none, cells are split or a nogood is learned, so
  // that this solution does not come back, and nothing is returned.
  std::optional<std::vector<std::vector<Atom>>> realise(const Solution& solution);
  // Splits cells that later solutions are likely to be at fault for. False if there are none.
  bool anticipate();
  // The families whose cells the last call split.
  const std::vector<FamilyId>& changed() const { return changed_; }

 private:
  // What the solution takes for granted of a cell.
  struct Hopes {
    Cube fillers;
    Cube absences;  // of restrictions
  };
  using Splits = std::map<CellId, std::vector<Lit>>;

  IdVector<CellId, Hopes> hopesOf(FamilyId family, const Uses& uses) const;
  std::optional<std::vector<Atom>> labelOf(const LabelDiagram::Path& path);
  IdVector<CellId, bool> askedFor(FamilyId family, Lit filler) const;
  Splits spread(FamilyId family);
  bool split();

  Books& books_;
  LabelSolver& labels_;
  DiagramBuilder& diagrams_;
  const Budget& budget_;
  IdVector<FamilyId, IdVector<CellId, Hopes>> hopes_;
  IdVector<FamilyId, Splits> splits_;
  IdVector<FamilyId, std::map<Lit, std::size_t>> roundsBlamed_;
  std::size_t rounds_ = 0;
  std::vector<FamilyId> changed_;
};

}  // namespace starframe::ledger
