// Proves again what an engine has decided, by a search of its own whose every move is a step of a proof.
#pragma once

#include "proof/limits.hpp"
#include "proof/problem.hpp"

namespace starframe::proof {

struct Attempt {
  Steps last;          // the empty clause, or a unit clause for each goal
  std::string reason;  // why there is no proof; empty if there is one
};

// Of the conclusion, or of a contradiction if that is null. The search is not complete, and gives up after a
// fixed amount of work, so it is for what is known to hold. Throws Interrupted. Needs a deep stack.
Attempt prove(Problem& problem, const Ontology* conclusion, unsigned rounds = limits::proof::kRounds);

}  // namespace starframe::proof
