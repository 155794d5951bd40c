// The concepts that a well-founded path makes empty.
#pragma once

#include "proof/absorption.hpp"

namespace starframe::proof {

// Adds the clause x: ¬C for each filler C, and for ⊤, whose every member is found to have a path to another.
void denyEndlessPaths(Problem& problem, Absorbed& absorbed);

}  // namespace starframe::proof
