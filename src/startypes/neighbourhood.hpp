// Chooses the rays of a label so that its demands and limits hold, counting by arithmetic.
#pragma once

#include <unordered_map>

#include "startypes/ray_search.hpp"

namespace starframe {

// What the neighbours that an element already has contribute.
struct GivenNeighbours {
  std::unordered_map<DemandId, std::uint64_t> helping;
  std::unordered_map<LimitId, std::uint64_t> counted;
};

// These demands and limits cannot all hold with the given neighbours, where `reasons` do.
struct Shortage {
  std::vector<DemandId> demands;
  std::vector<LimitId> limits;
  std::vector<Lit> reasons;

  // The reasons and the atoms of the demands and limits.
  std::vector<Lit> literals(const Theory& theory) const;
};

// It has rays if it has no shortage.
struct Neighbourhood {
  std::vector<Ray> rays;
  std::vector<Shortage> shortages;
};

Neighbourhood chooseRays(const Theory& theory, const RoleIndex& index, const Label& label,
                         const GivenNeighbours& given, LinkCritic& critic, const Budget& budget);

}  // namespace starframe
