// Holds a solution of the census against the forests. It has no part in the proof: it only chooses what to
// ask.
#pragma once

#include "frame/census/equations.hpp"

namespace starframe {

// The atoms that each cell would have to decide for the solution to be more than numbers.
using Doubts = std::map<CellId, std::set<Atom>>;

// The partition keeps what the forests prove on the way.
Doubts doubtsAbout(const Theory& theory, const std::vector<FirstStep>& paths, Partition& partition,
                   const Equations& equations, const Estimate& solution);

}  // namespace starframe
