// The Reasoner's proofs: it decides as always, and then proves what it has decided.
#include "api/typed_input.hpp"
#include "proof/certify.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {

ProofResult Reasoner::prove(const ProofOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<ProofResult>(budget, [&](const Job& job) {
    if (options.className && options.conclusion)
      throw InputError("prove takes a class or a conclusion, not both");
    const TypedInput input(self, budget);
    std::vector<Claim> claims;
    std::optional<starframe::Ontology> conclusion;
    if (options.className) {
      claims = {input.emptiness(input.reader().classExpression(*options.className))};
      conclusion = withAxioms(self.ontology, claims.front().axioms);
    } else if (options.conclusion) {
      conclusion = input.conclusion(*options.conclusion);
      claims = claimsOf(self.ontology, *conclusion, job.budget);
    }
    ProofResult result;
    Result& verdict = result;
    if (conclusion) {
      const ClaimVerdict refutation = refute(self.prepared, claims, job);
      verdict = resultOf(refutation, Verdict::Inconsistent);
      if (refutation.failed != nullptr) result.failed = self.present().statements(refutation.failed->axioms);
    } else {
      verdict = resultOf(self.prepared.decide(job), Verdict::Inconsistent);
    }
    if (result.answer != Answer::Yes) return result;
    try {
      proof::Certified found = proof::certify(self.ontology, conclusion ? &*conclusion : nullptr, job);
      result.missing = std::move(found.reason);
      if (found.proof) {
        result.text = std::move(found.proof->text);
        result.steps = found.proof->steps;
        result.holes = std::move(found.proof->holes);
      }
    } catch (const starframe::Interrupted& stop) {
      result.missing = stop.what();
    } catch (const std::bad_alloc&) {
      result.missing = "out of memory";
    }
    return result;
  });
}

}  // namespace starframe::api
