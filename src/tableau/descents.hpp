// Whether a complete forest unravels to a model in which the well-founded roles are so.
#pragma once

#include "tableau/forest.hpp"

namespace starframe::tableau {

// False if no branch is a descent (syntax/well_founded.hpp). The cached labels that block nodes must come
// from forests of which that is false.
bool mayDescend(const Forest& forest);

}  // namespace starframe::tableau
