#include "questions/query/entailment.hpp"

#include "syntax/print.hpp"
#include "syntax/violation.hpp"

namespace starframe {
namespace {

struct Trial {
  const Claim* claim;
  const Counterexample* counterexample;
};

std::vector<Trial> trialsOf(PreparedOntology& premise, std::span<const Claim> claims) {
  std::vector<Trial> trials;
  for (const Claim& claim : claims) {
    if (claim.axioms.size() == 1 && premise.states(claim.axioms[0].term)) continue;
    for (const Counterexample& counterexample : claim.counterexamples)
      trials.push_back({&claim, &counterexample});
  }
  return trials;
}

// Messages quote the user's claim, not the counterexample made of it.
Decision runTrial(PreparedOntology& premise, const Trial& trial, const Job& job) {
  try {
    return premise.decideWith(*trial.counterexample, job);
  } catch (const OutsideLogic& error) {
    if (trial.claim->axioms.empty()) throw;
    Ontology quoted = premise.extendedBy({});
    quoted.axioms.insert(quoted.axioms.end(), trial.counterexample->size(), trial.claim->axioms.front());
    throw OutsideLogic(quoted, error.violations());
  }
}

}  // namespace

ClaimVerdict refute(PreparedOntology& premise, std::span<const Claim> claims, const Job& job) {
  const std::vector<Trial> trials = trialsOf(premise, claims);
  if (trials.size() > 1) premise.admit(job.budget);
  ClaimVerdict refutation;
  for (std::size_t i = 0; i < trials.size(); ++i) {
    if (job.progress && trials.size() > 1) job.progress("entailment", i, trials.size());
    if (job.trace.isWanted()) {
      const Ontology& ontology = premise.ontology();
      job.trace.tell("Is there a model with this?");
      for (const Term axiom : *trials[i].counterexample)
        job.trace.tell("  " + printTerm(*ontology.terms, axiom, ontology.prefixes));
    }
    Decision decision = runTrial(premise, trials[i], job);
    if (decision.verdict == Verdict::Consistent)
      return {Verdict::Consistent, {}, trials[i].claim, {decision.method}, decision.checked};
    if (decision.verdict == Verdict::Unknown) refutation = {Verdict::Unknown, std::move(decision.reason)};
    if (refutation.verdict == Verdict::Inconsistent) refutation.methods.push_back(decision.method);
  }
  if (trials.empty())
    job.trace.tell("Nothing needs a test: the claims are stated, or hold in every ontology.");
  sortUnique(refutation.methods);
  return refutation;
}

ClaimVerdict refute(const Ontology& premise, std::span<const Claim> claims, const Job& job) {
  PreparedOntology prepared(premise);
  return refute(prepared, claims, job);
}

}  // namespace starframe
