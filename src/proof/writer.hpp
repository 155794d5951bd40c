// A derivation as a proof file.
#pragma once

#include "proof/problem.hpp"

namespace starframe::proof {

struct ProofText {
  std::string text;
  std::size_t steps = 0;
  std::vector<std::string> holes;  // the label of each
};

// Has these steps, and only what they rest on.
ProofText writeProof(const Problem& problem, const Steps& last);

}  // namespace starframe::proof
