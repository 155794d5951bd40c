// Decides whether claims follow from an ontology.
#pragma once

#include "questions/query/claims.hpp"
#include "solve/prepared.hpp"

namespace starframe {

// Inconsistent: no counterexample is consistent with the premise, so the claims follow.
struct ClaimVerdict {
  Verdict verdict = Verdict::Inconsistent;
  StopReason reason;                      // for Unknown
  const Claim* failed = nullptr;          // for Consistent
  std::vector<std::string_view> methods;  // on which the verdict rests, sorted
  bool checked = false;                   // for Consistent: the checker has accepted the counterexample
};

// The premise has the sources of the claims' axioms. Throws OutsideLogic.
ClaimVerdict refute(PreparedOntology& premise, std::span<const Claim> claims, const Job& job);
// For a single question.
ClaimVerdict refute(const Ontology& premise, std::span<const Claim> claims, const Job& job);

}  // namespace starframe
