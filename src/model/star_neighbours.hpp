// What a certificate shows of the neighbours of each element, in the model that it is wired into.
#pragma once

#include <array>
#include <functional>

#include "model/certificate.hpp"
#include "support/budget.hpp"
#include "syntax/role_table.hpp"

namespace starframe {

IdVector<RayId, CellId> cellsOfRays(const Tiling& tiling);
// The labels at the sources of a joint, and those at its other side; sorted.
std::array<std::vector<ElementId>, 2> sidesOf(const Tiling& tiling, const IdVector<RayId, CellId>& cells,
                                              const Tiling::Joint& joint);

// The image of the model in which all elements with one label are one. It has each path of the model, and
// more. So what it shows to be absent is absent.
Frame shadowOf(const Certificate& certificate, const Budget& budget);

// So many edges of one joint can be paired off without a loop or a doubled edge, if no star-type has more
// than `degree` rays.
inline mpz_class roomyCrossJoint(const mpz_class& degree) { return 2 * (degree + 1) * (degree + 1); }

// Each answer holds of all elements with the label. Precondition: the certificate has no structural fault.
class StarNeighbours {
 public:
  using Test = std::function<bool(ElementId)>;
  using Passes = std::function<bool(Role, ElementId)>;

  StarNeighbours(const Certificate& certificate, const RoleTable& roles, const Budget& budget);

  // At least so many neighbours have labels that are `sure`.
  bool has(std::uint64_t count, Role role, const Test& sure, ElementId label) const;
  // Fewer have labels that are not `excluded`.
  bool lacks(std::uint64_t count, Role role, const Test& excluded, ElementId label) const;
  bool hasLoop(Role role, ElementId label) const { return containsSorted(loops_[label], role); }
  bool lacksLoop(Role role, ElementId label) const;
  // The labels that have a path which the automaton accepts, and which ends in a goal.
  IdVector<ElementId, bool> withPath(const Automaton& automaton, const Test& isGoal,
                                     const Passes& passes) const;

 private:
  // One way in which a ray becomes an edge.
  struct Way {
    const Tiling::Joint* joint = nullptr;
    std::vector<Role> roles;     // towards the far end; sorted, and closed under the hierarchy
    std::vector<ElementId> far;  // sorted
    std::vector<RayId> farRays;  // sorted
    Count farElements;           // of absorbers
    Count edges;
    bool isRoomyCross = false;
  };
  struct Star {
    std::vector<std::pair<RayId, std::uint64_t>> rays;  // with the parent ray, and without those always idle
    mpz_class degree;
  };
  struct Layer {
    const Tiling* tiling = nullptr;
    IdVector<ElementId, CellId> cellOf;
    IdVector<CellId, std::vector<Star>> stars;
    IdVector<RayId, std::vector<Way>> ways;
    IdVector<CellId, std::vector<Way>> absorbed;
    std::vector<WitnessId> witnesses;
  };
  class PathSearch;

  Layer layerOf(const Tiling& tiling) const;
  std::vector<Role> rolesOf(const std::vector<Term>& forward, const std::vector<Term>& backward) const;
  bool hasApart(std::uint64_t count, Role role, const Test& sure, ElementId label, const Layer& layer,
                const Star& star) const;
  static bool areApart(const Layer& layer, const Star& star, const Way& one, const Way& other);
  static bool mayLoop(const Star& star, RayId ray, const Way& way, ElementId label);

  const Certificate& certificate_;
  const RoleTable& roles_;
  const Budget& budget_;
  IdVector<ElementId, std::vector<Role>> loops_;
  std::vector<Layer> layers_;
};

}  // namespace starframe
