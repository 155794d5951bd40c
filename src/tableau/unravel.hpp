// The model of a complete forest, as a frame: the roots are the core, and each other active node is a
// segment of its own, glued to its parent and to the parents of the nodes that it blocks.
#pragma once

#include "model/frame.hpp"
#include "tableau/concrete.hpp"

namespace starframe::tableau {

// Precondition: the forest is complete, its rules are for Purpose::Model, and the cache blocks no node.
// Without `concrete`, elements have no data values.
Frame frameOf(const Forest& forest, ConcreteRules* concrete);

}  // namespace starframe::tableau
