// The ⊔-rule: which disjunct to try. A refuted one is negated, so branching is semantic.
#pragma once

#include "tableau/analysis.hpp"
#include "tableau/propagation.hpp"

namespace starframe::tableau {

class Branching {
 public:
  Branching(Forest& forest, Propagation& propagation, const Lemmas& lemmas)
      : forest_(forest), rules_(forest.rules()), propagation_(propagation), lemmas_(lemmas) {}

  // Takes one step towards meeting the node's disjunctions. False if they are met.
  bool apply(NodeId id);
  // From now on, each individual first tries to be in its concepts among these, which are not assumed.
  void prefer(std::span<const ConceptAssertion> wishes);
  bool tryWish(NodeId id);
  // Decides that a node with a loop is its own witness, if one of its new existentials allows it.
  bool tryLoop(NodeId id);
  // Precondition: the facts of the lesson are still on the trail.
  void learnFrom(const Lesson& lesson);

 private:
  bool isOpen(const Node& node, Concept c) const {
    return !node.table.slot(c).member.valid() && !lemmas_.refutes(c);
  }
  Concept pick(const Node& node, Concept disjunction) const;

  Forest& forest_;
  const Rules& rules_;
  Propagation& propagation_;
  const Lemmas& lemmas_;
  IdVector<Concept, std::uint32_t> failures_;
  std::uint64_t conflicts_ = 0;
  IdVector<NodeId, std::vector<Concept>> wishes_;
};

}  // namespace starframe::tableau
