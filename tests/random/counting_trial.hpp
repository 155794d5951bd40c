// One ontology of the hard fragment, over all models and over finite ones.
#pragma once

#include <map>
#include <string>

#include "random/generator.hpp"

namespace starframe::random {

// What is wrong; empty if nothing is. Adds what it has seen to the tally.
std::string runCountingTrial(const Ontology& ontology, std::uint64_t seed, double seconds,
                             std::map<std::string, std::uint64_t>& tally);

}  // namespace starframe::random
