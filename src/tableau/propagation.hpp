// The rules that need no choice and make no node, applied to each new fact at once.
#pragma once

#include "tableau/lemmas.hpp"

namespace starframe::tableau {

class Propagation {
 public:
  Propagation(Forest& forest, Lemmas& lemmas) : forest_(forest), rules_(forest.rules()), lemmas_(lemmas) {}

  // Until all facts have been seen, or there is a clash.
  void run();
  // Unit propagation on a disjunction in the node's label. True if it is left with a choice.
  bool examine(NodeId id, Node::Entry disjunction);

 private:
  bool meetsLongDisjunction(const Node& node, Concept disjunction) const;
  void propagateLabel(FactId id, const Fact& fact);
  void propagateEdge(FactId id, const Fact& fact);
  void applyMeets(NodeId from, Role role, NodeId to, FactId edge);
  void applyPairs(NodeId id, Concept c, FactId fact);
  void applyPushes(NodeId id, Concept c, FactId fact);
  void examineFalsified(NodeId id, Concept c);
  void crossEdge(NodeId from, Role role, NodeId to, FactId edge);
  // The node that stands for the individual of a nominal, and the nominal there.
  std::pair<NodeId, FactId> holderOf(Concept nominal) const;

  Forest& forest_;
  const Rules& rules_;
  Lemmas& lemmas_;
  std::vector<FactId> reasons_;
};

}  // namespace starframe::tableau
