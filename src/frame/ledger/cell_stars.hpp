// The star-types of each cell of a family. This is the work that goes to several threads.
#pragma once

#include <boost/dynamic_bitset.hpp>

#include "frame/ledger/partition.hpp"
#include "startypes/ray_counts.hpp"

namespace starframe::ledger {

using CellSet = boost::dynamic_bitset<>;

// A family with what does not change when its cells are split.
struct FamilyView {
  FamilyView(const Schema& schema, Family whole, LabelSolver& labels, const Budget& budget);

  Family family;
  IdVector<RoleSetIndex, std::vector<Role>> roleSets;
  Cube vocabulary;                 // what the star-types of a cell depend on
  std::map<Lit, Cube> exclusions;  // for each filler, the others that no label has with it
};

// One form that an edge can take at an element of the cell. With no virtues it is *absorbed*: the element can
// have any number of such edges, and has no ray for them.
struct Slot {
  RayVirtues virtues;
  RoleSetIndex roles;
  std::vector<Role> needs;  // those of the roles that its own demands need
  Cube asks;                // of the far end
  CellSet far;              // the cells that may have all that
};

struct CellStars {
  std::vector<RestrictionId> demands;  // that all labels of the cell have
  std::vector<RestrictionId> limits;   // the same, but for those of 0
  std::vector<Slot> slots;
  std::vector<RayVirtues>
      rays;  // each can take any slot that serves the same demands, and counts for no more
  std::vector<std::vector<std::pair<std::size_t, std::uint64_t>>> stars;  // rays with their multiplicities
};

IdVector<CellId, CellStars> starsOfCells(const Schema& schema, const FamilyView& view,
                                         const Partition& partition, unsigned threads, const Budget& budget);

}  // namespace starframe::ledger
