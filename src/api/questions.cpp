// The Reasoner's questions about single classes and axioms, and why their answers hold.
#include "api/typed_input.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

Explanation explanationOf(PreparedOntology& prepared, const Presenter& presenter,
                          std::span<const Claim> claims, std::size_t most, const Job& job) {
  prepared.admit(job.budget);
  const Proofs found = justify(prepared.ontology(), claims, std::max<std::size_t>(most, 1), job);
  Explanation explanation{resultOf(found.verdict, Verdict::Inconsistent, found.reason), {}};
  for (const Proof& proof : found.proofs)
    explanation.justifications.push_back(presenter.justification(proof));
  return explanation;
}

}  // namespace

Result Reasoner::satisfiable(std::string_view className, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Result>(budget, [&](const Job& job) {
    const TypedInput input(self, budget);
    const Claim empty = input.emptiness(input.reader().classExpression(className));
    const ClaimVerdict refutation = refute(self.prepared, {&empty, 1}, job);
    return resultOf(refutation, Verdict::Consistent);
  });
}

Entailment Reasoner::entails(const Document& conclusion, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Entailment>(budget, [&](const Job& job) {
    const TypedInput input(self, budget);
    const std::vector<Claim> claims = input.claims(conclusion);
    const ClaimVerdict refutation = refute(self.prepared, claims, job);
    Entailment result{resultOf(refutation, Verdict::Inconsistent), {}};
    if (refutation.failed != nullptr) result.failed = self.present().statements(refutation.failed->axioms);
    return result;
  });
}

Entailments Reasoner::entailsEach(const Document& conclusions, const Budget& budget) {
  Implementation& self = *implementation_;
  Entailments all;
  static_cast<Result&>(all) = self.ask<Result>(budget, [&](const Job& job) {
    const TypedInput input(self, budget);
    starframe::Ontology conclusion = input.conclusion(conclusions);
    std::vector<Axiom> axioms = std::move(conclusion.axioms);
    std::erase_if(axioms, [&](const Axiom& axiom) { return !hasMeaning(self.terms, axiom.term); });
    all.answers.resize(axioms.size(), Answer::Unknown);
    Result result{Answer::Yes, {}};
    for (std::size_t i = 0; i < axioms.size(); ++i) {
      if (job.progress) job.progress("entailment", i, axioms.size());
      conclusion.axioms = {axioms[i]};
      const ClaimVerdict refutation =
          refute(self.prepared, claimsOf(self.ontology, conclusion, job.budget), job);
      all.answers[i] = resultOf(refutation.verdict, Verdict::Inconsistent, {}).answer;
      if (refutation.verdict == Verdict::Unknown) result = resultOf(refutation, Verdict::Inconsistent);
    }
    return result;
  });
  return all;
}

Explanation Reasoner::explainInconsistency(std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    return explanationOf(self.prepared, self.present(), std::vector{claimOfInconsistency()}, most, job);
  });
}

Explanation Reasoner::explainUnsatisfiable(std::string_view className, std::size_t most,
                                           const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    const TypedInput input(self, budget);
    const Claim empty = input.emptiness(input.reader().classExpression(className));
    return explanationOf(self.prepared, self.present(), {&empty, 1}, most, job);
  });
}

Explanation Reasoner::explainEntailment(const Document& conclusion, std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    return explanationOf(self.prepared, self.present(), TypedInput(self, budget).claims(conclusion), most,
                         job);
  });
}

Audit Reasoner::audit(std::size_t explained, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Audit>(budget, [&](const Job& job) {
    return self.present().audit(auditClosures(self.prepared, explained, Readings::Plausible, job));
  });
}

Audit Reasoner::auditAllReadings(std::size_t explained, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Audit>(budget, [&](const Job& job) {
    return self.present().audit(auditClosures(self.prepared, explained, Readings::All, job));
  });
}

}  // namespace starframe::api
