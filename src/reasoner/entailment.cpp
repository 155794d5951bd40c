#include "reasoner/entailment.hpp"

#include "reasoner/admission.hpp"
#include "reasoner/decide.hpp"
#include "reasoner/term_tools.hpp"

namespace starframe {
namespace {

// Messages quote the user's claim, not the counterexample made of it.
KnowledgeBase admitWithClaim(Ontology& extended, std::size_t premiseSize, const Claim& claim,
                             const Budget& budget) {
  try {
    return admit(extended, budget);
  } catch (const OutsideLogic& error) {
    if (claim.axioms.empty()) throw;
    for (Axiom& axiom : std::span(extended.axioms).subspan(premiseSize)) axiom = claim.axioms.front();
    throw OutsideLogic(extended, error.violations());
  }
}

}  // namespace

Refutation refute(const Ontology& premise, std::span<const Claim> claims, const Job& job) {
  Ontology extended = withAxioms(premise, premise.axioms);
  std::vector<Term> told;
  told.reserve(premise.axioms.size());
  for (const Axiom& axiom : premise.axioms) told.push_back(axiom.term);
  sortUnique(told);

  Refutation refutation;
  for (const Claim& claim : claims) {
    if (claim.axioms.size() == 1 && containsSorted(told, claim.axioms[0].term)) continue;
    for (const Counterexample& counterexample : claim.counterexamples) {
      extended.axioms.resize(premise.axioms.size());
      for (const Term axiom : counterexample) extended.axioms.push_back({axiom, {}, {}});
      const KnowledgeBase kb = admitWithClaim(extended, premise.axioms.size(), claim, job.budget);
      Decision decision = decide(extended, kb, job);
      if (decision.verdict == Verdict::Consistent) return {Verdict::Consistent, {}, &claim};
      if (decision.verdict == Verdict::Unknown) refutation = {Verdict::Unknown, std::move(decision.reason)};
    }
  }
  return refutation;
}

}  // namespace starframe
