// Where the steps of a path lead round in a circle, among classes or among individuals.
#pragma once

#include <span>
#include <vector>

#include "solve/membership.hpp"
#include "support/components.hpp"
#include "syntax/role_box.hpp"

namespace starframe {

// A vertex stands for some elements.
struct LoopGraph {
  // Each element of `from` has an edge with these roles, which are sorted, to an element of `to`.
  struct Step {
    std::size_t from;
    std::size_t to;
    std::span<const Role> roles;
  };

  std::vector<std::vector<Term>> names;  // for each vertex: its class, or its individuals
  Arcs inclusions;
  std::vector<Step> steps;

  // Adds enough inclusions to put each vertex in its classes. The class `c` is the vertex `first + c`.
  void include(const std::vector<ClassSet>& classes, std::size_t first, const Budget& budget);
  // Drops what lies on no cycle at all, which makes each later search cheaper.
  void prune();
};

// Vertices that reach each other by paths of `role`⁺. Only those with a name are listed.
struct VertexCircle {
  std::vector<std::size_t> members;
  std::vector<std::size_t> passed;  // those, and the ones that the paths pass through
};
std::vector<VertexCircle> circlesIn(const LoopGraph& graph, const RoleBox& roles, Role role,
                                    const Budget& budget);

// Whether an edge of `step` can be a part of a path along `role`.
bool mayLieOn(const RoleBox& roles, Role step, Role role);

}  // namespace starframe
