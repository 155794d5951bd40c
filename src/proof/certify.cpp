// Most proofs are found at once. Otherwise the engines first find a justification, since the search for a
// proof is much weaker than they are at ignoring what does not matter.

#include "proof/certify.hpp"

#include "explain/justify.hpp"
#include "proof/limits.hpp"
#include "proof/prove.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::proof {
namespace {

Certified certifyFrom(const Ontology& premise, const Ontology* conclusion, unsigned rounds,
                      const Budget& budget) {
  Problem problem(premise, budget);
  Attempt attempt = prove(problem, conclusion, rounds);
  if (!attempt.reason.empty()) return {{}, std::move(attempt.reason)};
  return {writeProof(problem, attempt.last), {}};
}

// The checker reads the definitions of datatypes and of closed properties off the whole premise, so all that
// these depend on stays.
Ontology justified(const Ontology& premise, const Ontology* conclusion, const Job& job) {
  const Budget budget({.ticks = limits::proof::kTicksToJustify}, &job.budget);
  Proofs found;
  try {
    const std::vector<Claim> claims =
        conclusion == nullptr ? std::vector{claimOfInconsistency()} : claimsOf(premise, *conclusion, budget);
    found = justify(premise, claims, 1, job.under(budget));
  } catch (const Interrupted&) {
    job.budget.check();
  }
  if (found.proofs.empty()) return premise;
  const Terms& terms = *premise.terms;
  std::vector<Axiom> axioms = std::move(found.proofs.front().axioms);
  const bool closes =
      std::ranges::any_of(axioms, [&](const Axiom& axiom) { return isClosedAnnotation(terms, axiom.term); });
  std::ranges::copy_if(premise.axioms, std::back_inserter(axioms), [&](const Axiom& axiom) {
    switch (terms.kind(axiom.term)) {
      case Kind::SubObjectPropertyOf:
      case Kind::EquivalentObjectProperties:
      case Kind::InverseObjectProperties:
      case Kind::SymmetricObjectProperty:
      case Kind::TransitiveObjectProperty:
      case Kind::ReflexiveObjectProperty:
        return closes;
      default:
        return terms.kind(axiom.term) == Kind::DatatypeDefinition ||
               (closes && isClosureAnnotation(terms, axiom.term));
    }
  });
  return withAxioms(premise, std::move(axioms));
}

}  // namespace

Certified certify(const Ontology& premise, const Ontology* conclusion, const Job& job) {
  if (Certified direct = certifyFrom(premise, conclusion, 1, job.budget); direct.proof) return direct;
  return certifyFrom(justified(premise, conclusion, job), conclusion, limits::proof::kRounds, job.budget);
}

}  // namespace starframe::proof
