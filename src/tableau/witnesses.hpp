// The rules that make nodes and merge them.
#pragma once

#include <optional>

#include "tableau/forest.hpp"

namespace starframe::tableau {

// Whether the neighbour may be a witness. For a root, a node below another root may not: it may be blocked.
bool isSafe(const Forest& forest, NodeId id, const Arc& arc);
bool hasWitness(const Forest& forest, NodeId id, const Rule& existential, std::span<const Arc> among);
// Witness number `member` of a ≥ restriction, as a child of `parent` or as a root.
NodeId addWitness(Forest& forest, FactId restriction, NodeId parent, std::uint64_t member = 0);

// x: ≥n R.C  ⟹  n different R-neighbours of x in C
// One child stands for all n, until unfold() has to tell them apart.
// Applies to all the node's new restrictions.
void generate(Forest& forest, NodeId id);
// Makes some more of the witnesses that `id` stands for. It then stands for itself alone.
void unfold(Forest& forest, NodeId id);

// Merges two nodes that are equal for these reasons: one gets the label, edges and marks of the other,
// which dies with its descendants. Roots outlive other nodes, and parents their children.
void merge(Forest& forest, NodeId a, NodeId b, Reasons why, const Fact& traits = {});
// Two marks that make the nodes different, if they have such.
std::optional<std::pair<FactId, FactId>> difference(const Forest& forest, NodeId a, NodeId b);
// The same, or else a concept of each that no element can have together. The order of the nodes matters.
std::optional<std::pair<FactId, FactId>> incompatibility(const Forest& forest, NodeId a, NodeId b);

}  // namespace starframe::tableau
