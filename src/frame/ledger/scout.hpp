// Finds the cells that a model is likely to need, by following what the names force on their neighbours.
#pragma once

#include <deque>

#include "frame/ledger/books.hpp"

namespace starframe::ledger {

// A *sighting* is what universal restrictions ask of an element at the end of some demands from a name,
// whatever is chosen on the way. With a cell for each, a counter takes a few rounds, and not one for each
// value.
class Scout {
 public:
  Scout(Books& books, LabelSolver& labels, const Budget& budget);

  // Goes on for so many sightings. Returns the families whose cells it has split.
  std::vector<FamilyId> explore(std::size_t sightings);
  bool isDone() const { return agenda_.empty(); }
  // Whether the cell has all that some sighting says of the family's fillers, and no witness path that leaves
  // the forest.
  bool hasSighted(FamilyId family, const Cell& cell) const;

 private:
  void follow(FamilyId family, const std::vector<Atom>& label, const Cube& implied);

  Books& books_;
  LabelSolver& labels_;
  const Budget& budget_;
  std::deque<Cube> agenda_;
  std::set<Cube> seen_;
  IdVector<FamilyId, std::set<Cube>> sighted_;
};

}  // namespace starframe::ledger
