// The neighbours of each element of a frame, in every place where its segment is glued.
#pragma once

#include <map>
#include <span>

#include "model/frame.hpp"
#include "syntax/role_table.hpp"

namespace starframe {

using RoleSetId = Id<struct RoleSetTag>;
using CycleId = Id<struct CycleTag>;

// `count` distinct neighbours, all joined by the same roles. Each is a copy of one of `candidates`; only a
// cross link has more than one.
struct Neighbours {
  enum class Way : std::uint8_t { Loop, Inside, Down, Up, ToCore, FromCore, Cross, Total };

  std::span<const ElementId> candidates;
  RoleSetId roles;
  std::uint64_t count = 1;
  Way way = Way::Inside;
  CycleId cycle;  // for Down and Up

  ElementId element() const { return candidates[0]; }
};

// The neighbours of a copy of an element are those of fixed() and of one of places(), and no two entries
// of these share a neighbour, unless one is of a total link.
class Surroundings {
 public:
  // Precondition: the frame has no structural fault.
  Surroundings(const Frame& frame, const RoleTable& roles);

  const Frame& frame() const { return frame_; }
  // Sorted by element().
  std::span<const Neighbours> fixed(ElementId element) const { return fixed_[element]; }
  // One for each cycle above the element's segment; a core element has one, which is empty.
  const std::vector<std::vector<Neighbours>>& places(ElementId element) const { return places_[element]; }
  // The position of a cycle in places().
  std::size_t placeOf(CycleId cycle) const { return placeOf_[cycle]; }
  bool carries(const Neighbours& neighbours, Role role) const {
    return containsSorted(roleSets_[neighbours.roles], role);
  }
  // The identity is a loop at every element, but no edge carries any other test.
  bool isTestOfClass(Role role) const { return roles_.box().condition(role).valid(); }
  // Each element has one copy, so the frame is the model itself.
  bool isLiteral() const { return literal_; }

  template <class Visit>
  void forEachPossible(ElementId element, Visit visit) const {
    for (const Neighbours& neighbours : fixed_[element]) visit(neighbours);
    for (const auto& place : places_[element]) {
      for (const Neighbours& neighbours : place) visit(neighbours);
    }
  }

 private:
  struct Edge {
    ElementId from;
    ElementId to;
    std::vector<Role> roles;
  };

  std::vector<Role> rolesOf(const std::vector<Term>& forward, const std::vector<Term>& backward) const;
  std::vector<Edge> edgesOf(const std::vector<Link>& links) const;
  static void merge(std::vector<Edge>& edges);
  RoleSetId intern(const std::vector<Role>& roles, bool reversed);
  Neighbours towards(const Edge& edge, bool reversed, Neighbours::Way way, std::uint64_t count,
                     CycleId cycle = {});
  std::vector<Edge> frameEdges() const;
  void addCrossLinks();
  void addTotalLinks();

  const Frame& frame_;
  const RoleTable& roles_;
  std::vector<ElementId> identity_;
  std::vector<std::vector<ElementId>> crossSides_;
  IdVector<RoleSetId, std::vector<Role>> roleSets_;
  std::map<std::pair<bool, std::vector<Role>>, RoleSetId> roleSetIds_;
  IdVector<ElementId, std::vector<Neighbours>> fixed_;
  IdVector<ElementId, std::vector<std::vector<Neighbours>>> places_;
  IdVector<CycleId, std::size_t> placeOf_;
  bool literal_ = true;
};

}  // namespace starframe
