// Entailment as inconsistency: what would have to be true for a conclusion to be false.
#pragma once

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// Axioms that use fresh names for the elements and sets they speak of.
using Counterexample = std::vector<Term>;

// A claim follows from the premise, or from a part of it, exactly when each of its counterexamples is
// inconsistent with that. A rule is claimed only if the premise states it, and has no counterexamples.
struct Claim {
  std::vector<Axiom> axioms;  // one, or the assertions that share anonymous individuals
  std::vector<Counterexample> counterexamples;
};

Claim claimOfInconsistency();
Claim claimOfSubsumption(Terms& terms, Term sub, Term super);

// The two ontologies share their terms. Throws OutsideLogic on a conclusion that is not OWL 2 DL, and
// InputError on a rule that the premise does not state.
std::vector<Claim> claimsOf(const Ontology& premise, const Ontology& conclusion, const Budget& budget);

}  // namespace starframe
