// Finds where witness edges between the elements of a finite graph go round in a circle.
#pragma once

#include <vector>

#include "clauses/lit.hpp"

namespace starframe {

struct WitnessEdge {
  std::size_t from;
  std::size_t to;
  Lit lit;  // says that the edge is there
};

// For each strongly connected component with an edge, a clause against a short cycle in it.
std::vector<Clause> clausesAgainstLoops(const std::vector<WitnessEdge>& edges);

}  // namespace starframe
