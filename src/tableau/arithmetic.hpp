// Large number restrictions, met by arithmetic instead of by making and merging that many nodes.
//
// A *part* of a node's neighbours is given by the ≥ restrictions that they are witnesses of and the
// ≤ restrictions that they escape by ¬C. The restrictions are linear in the sizes of the parts.
//   - If some number of copies of each child meets all restrictions, the model has those copies.
//   - If no sizes of the parts that are not known to be empty meet them, that is a clash: in a model, each
//     neighbour is in one of these parts, and counts at least where its part does.
//   - Otherwise decide that a part which a solution needs is not empty, and make a child for it. If that is
//     refuted, each part is empty that asks for as much of it as the refutation used.
// When none of this helps, as when nominals bound the parts, the node falls back on merging.
#pragma once

#include <map>
#include <optional>

#include "support/linear_system.hpp"
#include "tableau/forest.hpp"

namespace starframe::tableau {

// How many copies of each child meet the node's restrictions, if any do.
std::optional<std::map<NodeId, std::uint64_t>> copiesOfChildren(const Forest& forest, NodeId id);

class Arithmetic {
 public:
  enum class Outcome { Met, Stepped, Declined };

  explicit Arithmetic(Forest& forest) : forest_(forest), rules_(forest.rules()) {}

  // For a node at which `broken` is not met by the children as they stand.
  Outcome apply(NodeId id, const Rule& broken);

 private:
  using Selection = std::uint32_t;  // a part, as a bit for each of restrictions_

  bool selectRestrictions(const Node& node, const Rule& broken);
  Selection countedBy(Selection part) const;
  std::vector<Selection> largestParts(const std::vector<Selection>& empty,
                                      const std::vector<Selection>& spent) const;
  std::optional<std::vector<std::uint64_t>> sizes(const std::vector<Selection>& parts,
                                                  NodeId besidesFixedOf) const;
  Outcome step(NodeId id);
  void inhabit(NodeId id, Selection part);

  Forest& forest_;
  const Rules& rules_;
  std::vector<Node::Entry> restrictions_;
  std::vector<Part> singles_;  // for each of them, the part that asks only for it
};

}  // namespace starframe::tableau
