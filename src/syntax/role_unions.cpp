#include "syntax/role_unions.hpp"

#include <ranges>

#include "support/errors.hpp"
#include "syntax/limits.hpp"

namespace starframe {

std::vector<Obstacle> obstaclesTo(Role role, const Concepts& concepts) {
  std::vector<Obstacle> obstacles;
  for (const Concept c : IdRange<Concept>(concepts.size())) {
    if (concepts.kind(c) != ConceptKind::All) continue;
    if (concepts.role(c) == role) obstacles.push_back({c, negate(concepts.filler(c))});
    if (concepts.role(c) == inverse(role)) obstacles.push_back({negate(concepts.filler(c)), c});
  }
  return obstacles;
}

std::vector<Concept> obstacleConcepts(const KnowledgeBase& kb) {
  std::vector<Concept> concepts;
  for (const UnionInclusion& inclusion : kb.unionInclusions) {
    for (const Role choice : inclusion.choices) {
      for (const auto [source, target] : obstaclesTo(choice, kb.concepts))
        concepts.insert(concepts.end(), {source, target});
    }
  }
  sortUnique(concepts);
  return concepts;
}

std::vector<ConceptInclusion> eliminateRoleUnions(const KnowledgeBase& kb, Concepts& concepts,
                                                  const Budget& budget) {
  std::vector<ConceptInclusion> inclusions;
  for (const auto& [chain, choices] : kb.unionInclusions) {
    std::vector<Obstacle> combined{{Concepts::kTop, Concepts::kTop}};
    for (const Role choice : choices) {
      const std::vector<Obstacle> obstacles = obstaclesTo(choice, kb.concepts);
      if (combined.size() * obstacles.size() > limits::role_unions::kMaxCombinations)
        throw InputError("the restrictions on the properties of a union have over a million combinations");
      std::vector<Obstacle> longer;
      for (const Obstacle& earlier : combined) {
        budget.check();
        for (const Obstacle& next : obstacles) {
          const Obstacle both{concepts.conjunction({earlier.source, next.source}),
                              concepts.conjunction({earlier.target, next.target})};
          if (both.source != Concepts::kBottom && both.target != Concepts::kBottom) longer.push_back(both);
        }
      }
      combined = std::move(longer);
    }
    for (const auto [source, target] : combined) {
      Concept beyond = negate(target);
      for (const Role role : chain | std::views::reverse) beyond = concepts.all(role, beyond);
      inclusions.push_back({source, beyond});
    }
  }
  return inclusions;
}

}  // namespace starframe
