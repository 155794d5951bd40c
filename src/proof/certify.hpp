// A proof file for what an engine has decided.
#pragma once

#include "proof/writer.hpp"
#include "solve/job.hpp"

namespace starframe::proof {

struct Certified {
  std::optional<ProofText> proof;
  std::string reason;  // why there is none
};

// Precondition: the conclusion follows or, if it is null, the premise is inconsistent. Throws Interrupted.
Certified certify(const Ontology& premise, const Ontology* conclusion, const Job& job);

}  // namespace starframe::proof
