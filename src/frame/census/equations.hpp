// What the sizes of the cells and bundles of every model satisfy.
#pragma once

#include "frame/census/finiteness.hpp"
#include "frame/census/partition.hpp"
#include "support/linear_system.hpp"

namespace starframe {

struct Equations {
  IntegerProgram program;
  // Its variables.
  std::map<std::pair<Individual, CellId>, std::size_t> places;  // 1 if the individual lies there
  std::map<CellId, std::size_t> sizes;
  std::map<Bundle, std::size_t> edges;

  std::set<CellId> finite;
};

// Sets of individuals that are asserted to differ in pairs. Each of `individuals`, which are sorted, is in
// one.
std::vector<std::vector<Individual>> distinctGroups(const KnowledgeBase& kb,
                                                    const std::vector<Individual>& individuals);

// The demands that the cell implies, but for those on witness roles.
std::vector<Demand> demandsOf(const Theory& theory, const Partition::Cell& cell);

// Whether each element of `to` has a limit that counts all its neighbours in `from` by the inverse of `role`.
bool limitsArrivals(const Theory& theory, const Partition::Cell& from, Role role, const Partition::Cell& to);

// What holds in every model, besides the theory.
struct Knowledge {
  Lit finite;                                   // finitely many elements have it
  std::vector<std::vector<Individual>> groups;  // the members of each are different
  std::vector<FirstStep> paths;                 // each leads to its goal
  // If set, only a finite excerpt of the model is counted, which follows the first of the paths. Every cell
  // is then finite, and `finite` is kTrue.
  bool excerpt = false;
};

// If the program has no solution, the theory has no model.
Equations equationsOf(const Theory& theory, Partition& partition, const Knowledge& known,
                      const Budget& budget);

}  // namespace starframe
