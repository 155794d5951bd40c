// Conflict analysis: replaces the facts of a clash by their reasons, latest first, until only one is left
// that rests on the last decision involved. The others then refute that one, before the decision.
//
// It first tries to end with concepts of the deciding node x alone. If no step on the way used which
// element x is, the same steps refute these concepts of any element: take that element for x, and its own
// witnesses for the nodes below. That is a universal lemma.
#pragma once

#include "tableau/forest.hpp"

namespace starframe::tableau {

struct Lesson {
  std::uint32_t level = 0;     // of the last decision involved; 0 if there is none, and nothing else is set
  FactId culprit;              // a concept, or a decision
  std::vector<FactId> causes;  // all from before that level, the latest first
  bool universal = false;
  Part part;  // if the culprit is a part: as much of it as the clash needs
};

class ConflictAnalysis {
 public:
  explicit ConflictAnalysis(const Forest& forest) : forest_(forest) {}

  // Precondition: the forest has clashed.
  const Lesson& analyse();

 private:
  bool resolve(NodeId only);
  void consider(FactId id, NodeId only);
  bool isEntailed(const Fact& fact, NodeId only) const;
  bool isCulprit(const Fact& fact, NodeId only) const;
  void minimise();

  const Forest& forest_;
  Lesson lesson_;
  std::vector<FactId> heap_;
  IdVector<FactId, std::uint64_t> stamps_;
  std::uint64_t stamp_ = 0;
};

}  // namespace starframe::tableau
