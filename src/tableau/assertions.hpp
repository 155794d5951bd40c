// The initial forest: a root for each individual, with what is asserted of it.
#pragma once

#include "tableau/forest.hpp"

namespace starframe::tableau {

// Precondition: the forest is empty.
void addAssertions(Forest& forest);

}  // namespace starframe::tableau
