// Finds the invariants that keep an eventuality from its goal, in the manner of IC3 (Bradley, VMCAI 2011).
#pragma once

#include "proof/ground_tableau.hpp"

namespace starframe::proof {

// No element is in the eventuality and the rest of a cube, or the context does not hold.
struct TrapLemma {
  Step step;
  Ref eventuality;
};

struct TrapOutcome {
  std::vector<TrapLemma> lemmas;  // none if the goal seems to be within reach
  std::vector<Obligation> met;    // then, what was put off on the way there
};

// The context is taken for granted: it is facts about individuals.
TrapOutcome findTrap(Problem& problem, GroundTableau& tableau, const std::vector<Fact>& context,
                     const Obligation& start);

}  // namespace starframe::proof
