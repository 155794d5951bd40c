// The tableau's share of syntax/acyclicity.hpp: loops of irreflexive roles among the roots.
#pragma once

#include "tableau/forest.hpp"

namespace starframe::tableau {

// For a forest that is otherwise complete. True if it has found a loop, which is a clash.
//
// Throws Interrupted if a tree has an edge that a loop could take to a root which is no nominal of the
// ontology. That takes nominals, inverses and counting together, and nothing here would see such a loop.
bool findLoop(Forest& forest);

}  // namespace starframe::tableau
