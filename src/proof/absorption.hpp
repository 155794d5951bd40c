// Decides at which elements each axiom is worth instantiating. No soundness rests on that.
#pragma once

#include "proof/problem.hpp"

namespace starframe::proof {

// A clause on the variable.
struct Schema {
  Step step;
  // It is needed only where this concept is known to hold, or this role has an edge. Invalid: everywhere.
  Ref trigger;
  // For the C ⊑ A of a definition A ≡ C: ¬A, which is trigger enough unless definitions are circular.
  Ref lazyTrigger;
};

struct Absorbed {
  Steps assertions;
  std::vector<Schema> schemas;
  Steps loops;             // those whose concepts mention the element itself, such as irreflexivity
  std::size_t stated = 0;  // the expressions with a lower index are those of the axioms and the goals
};

Absorbed absorb(Problem& problem);

}  // namespace starframe::proof
