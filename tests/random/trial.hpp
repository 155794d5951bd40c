// Holds the engines, the checker and brute force against each other on one ontology.
#pragma once

#include <string>

#include "model/verdict.hpp"
#include "random/generator.hpp"

namespace starframe::random {

struct Trial {
  Verdict verdict = Verdict::Unknown;  // of the frame engine
  bool guaranteed = false;
  bool proved = false;  // there is a proof without holes
  bool tableauTimedOut = false;
  std::size_t mutantsRejected = 0;
  std::string fault;  // empty if all agree
};

// Each run of an engine gets the ticks of about so many seconds. If the frame engine has no verdict by then,
// though one is guaranteed, that is a fault.
Trial runTrial(const Ontology& ontology, std::uint64_t seed, double seconds);

// A smaller ontology for which `fails` still holds.
Ontology shrink(Ontology ontology, const std::function<bool(const Ontology&)>& fails);

}  // namespace starframe::random
