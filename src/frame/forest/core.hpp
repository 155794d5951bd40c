// The core of a frame: the named individuals, with their labels and the edges between them.
#pragma once

#include <span>

#include <unordered_map>

#include "clauses/theory.hpp"
#include "datatypes/data_value.hpp"
#include "startypes/star_type.hpp"

namespace starframe {

// What a core is asked to satisfy, beyond the theory.
struct Premises {
  std::vector<Theory::Fact> facts;
  std::vector<RoleAssertion> edges;
};

struct Core {
  struct Edge {
    Role role;
    Individual to;
    auto operator<=>(const Edge&) const = default;
  };

  // Each element goes by the least of its names, and only that one has edges.
  IdVector<Individual, Individual> element;
  IdVector<Individual, std::vector<Atom>> labels;  // sorted
  IdVector<Individual, std::vector<Edge>> edges;   // sorted; closed under the hierarchy and inverses
  std::unordered_map<Individual, std::vector<DataValue>> data;  // of the elements whose values a key compares

  bool isElement(Individual individual) const { return element[individual] == individual; }
  std::span<const Edge> edgesOf(Individual from, Role role) const {
    return std::ranges::equal_range(edges[from], role, {}, &Edge::role);
  }
};

}  // namespace starframe
