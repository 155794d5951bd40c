// Models of chains in unions.
#pragma once

#include "model/union_links.hpp"
#include "tableau/forest.hpp"

namespace starframe::tableau {

// `frame` is the model of the forest, whose `nodes` have its elements and decide every obstacle.
inline Frame withUnionEdges(Frame frame, const Forest& forest, const IdVector<ElementId, NodeId>& nodes) {
  const auto isIn = [&](ElementId element, Concept c) { return forest.has(forest[nodes[element]], c); };
  return withUnionLinks(std::move(frame), forest.rules().kb(), isIn, forest.budget());
}

}  // namespace starframe::tableau
