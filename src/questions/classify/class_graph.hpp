// A class hierarchy as its direct subsumptions alone.
#pragma once

#include "solve/membership.hpp"
#include "support/budget.hpp"
#include "support/components.hpp"

namespace starframe {

// Classes that are equivalent to each other.
using ClassNode = Id<struct ClassNodeTag>;

struct ClassGraph {
  ClassNode top;
  ClassNode bottom;  // no node is its parent or its child
  IdVector<ConceptName, ClassNode> nodeOf;
  IdVector<ClassNode, std::vector<ClassNode>> parents;
};

// `entries` is a finished classification.
ClassGraph graphOf(const std::vector<Membership>& entries);

// The least hierarchy with these subsumptions. The vertices are the classes, then ⊤ and then ⊥.
// Precondition: ⊤ does not reach ⊥.
ClassGraph graphOf(std::size_t classes, Arcs subsumptions, const Budget& budget);

}  // namespace starframe
