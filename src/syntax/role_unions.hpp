// SR⊔IQ (Mosurović, Graves and Krdžavac): a chain w included in a union T₁ ⊔ … ⊔ Tₘ.
//
// No Tⱼ is on the left of a role inclusion, counted or disjoint, so a new Tⱼ-edge from x to y matters only
// to the restrictions on Tⱼ and Tⱼ⁻. It changes none of them unless it meets an *obstacle*:
//   x is in ∀Tⱼ.C and y is not in C,   or   y is in ∀Tⱼ⁻.D and x is not in D.
// So the inclusion can be met exactly when no w-path has an obstacle to every Tⱼ. For each way to pick
// one obstacle "x is in Xⱼ and y is in Yⱼ" for each j, that is the concept inclusion
//   X₁ ⊓ … ⊓ Xₘ ⊑ ∀w.¬(Y₁ ⊓ … ⊓ Yₘ).
// The choice is thus made for each pair, with all its consequences in both directions, and only the
// concepts that can be obstacles are branched on. The paper guesses the whole closure at every node.
#pragma once

#include <vector>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// An edge is ruled out from each element of `source` to each of `target`.
struct Obstacle {
  Concept source;
  Concept target;
};

std::vector<Obstacle> obstaclesTo(Role role, const Concepts& concepts);

// The sources and targets of all obstacles. A model has to decide these at every element.
std::vector<Concept> obstacleConcepts(const KnowledgeBase& kb);

// Inclusions that replace kb.unionInclusions: every model of the knowledge base satisfies them, and every
// model with them in place becomes one of the knowledge base by further Tⱼ-edges, which change no concept.
// `concepts` is a copy of kb.concepts. Throws InputError when there would be too many.
std::vector<ConceptInclusion> eliminateRoleUnions(const KnowledgeBase& kb, Concepts& concepts,
                                                  const Budget& budget);

}  // namespace starframe
