// Decides whether an eventuality can be met from a link, or is put off round a cycle for ever.
#pragma once

#include <functional>

#include "startypes/star_solver.hpp"

namespace starframe {

// The first star-type contains the link, and each next one the witness ray of the one before. The last
// meets the goal, or its witness ray ends in `nominal` or in a link that the caller knows.
struct WitnessPath {
  std::vector<StarType> stars;
  Individual nominal;
};

// The path of just this star-type or nominal.
WitnessPath pathOf(StarAnswer answer);

// The first ray with the eventuality's witness role, if any.
std::optional<std::size_t> witnessRay(const StarType& star, const Eventuality& eventuality);

// Nothing if there is no path. Then `solver` has learned a clause against the link.
std::optional<WitnessPath> findWitnessPath(StarSolver& solver, const LinkType& link,
                                           const Eventuality& eventuality,
                                           const std::function<bool(const LinkType&)>& isKnown);

}  // namespace starframe
