// Models of chains in unions. Which role of a union holds is settled for each pair of elements, and a frame
// has links only between neighbours. So the edges are written out when the model is finite and small;
// any other frame goes without them, and the checker will not confirm the inclusion.
#pragma once

#include "model/frame.hpp"
#include "tableau/forest.hpp"

namespace starframe::tableau {

// `frame` is the model of the forest, whose `nodes` have its elements and decide every obstacle.
Frame withUnionEdges(Frame frame, const Forest& forest, IdVector<ElementId, NodeId> nodes);

}  // namespace starframe::tableau
