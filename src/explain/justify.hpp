// Justifications: minimal sets of axioms from which claims follow.
#pragma once

#include "questions/query/entailment.hpp"

namespace starframe {

struct Proof {
  std::vector<Axiom> axioms;        // ordered from the conclusion
  bool minimal = true;              // false if a test that might have removed an axiom ended unknown
  std::vector<Term> eventualities;  // restrictions and assertions on closures that cannot all be met
  std::vector<unsigned> depths;     // of each axiom
  std::vector<Term> loop;           // the steps of one that is forbidden
  std::vector<std::string> counts;  // that cannot work out in a finite model
};

// Inconsistent: the claims follow, and some proof is minimal. Unknown may come with one that is not known to
// be. `reason` also tells why the list may be short.
struct Proofs {
  Verdict verdict = Verdict::Unknown;
  StopReason reason;
  std::vector<Proof> proofs;
};

// The ontology is admitted, and has the sources of the claims' axioms.
Proofs justify(const Ontology& ontology, std::span<const Claim> claims, std::size_t most, const Job& job);

}  // namespace starframe
