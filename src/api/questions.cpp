// The Reasoner's questions about single classes, axioms and models.
#include "api/reasoner_state.hpp"
#include "model/checker.hpp"
#include "model/frame_json.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

std::vector<Claim> claimsIn(const Document& document, Ontology& owner, PreparedOntology& prepared,
                            const Budget& budget) {
  const starframe::Ontology conclusion = Access::of(owner).read(document, budget);
  Access::of(owner).ontology.sources = conclusion.sources;
  prepared.admit(Access::of(budget));
  return claimsOf(prepared.ontology(), conclusion, Access::of(budget));
}

Explanation explain(PreparedOntology& prepared, const Presenter& presenter, std::span<const Claim> claims,
                    std::size_t most, const Job& job) {
  prepared.admit(job.budget);
  const Proofs found = justify(prepared.ontology(), claims, std::max<std::size_t>(most, 1), job);
  Explanation explanation{resultOf(found.verdict, Verdict::Inconsistent, found.reason), {}};
  for (const Proof& proof : found.proofs)
    explanation.justifications.push_back(presenter.justification(proof));
  return explanation;
}

}  // namespace

Verification Reasoner::verify(const Document& model, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Verification>(budget, [&](const Job& job) -> Verification {
    self.kb(job);
    // A model may name other properties, which must not become those of the ontology.
    starframe::Ontology ontology = self.ontology;
    ontology.terms = std::make_shared<Terms>(self.terms);
    const Frame frame = model.content ? parseFrameJson(*model.content, *ontology.terms, model.name)
                                      : loadFrameJson(model.name, *ontology.terms);
    const std::optional<Rejection> rejection = checkFrame(ontology, frame, job.budget);
    return {{rejection ? Answer::No : Answer::Yes, {}}, rejection ? rejection->message : std::string()};
  });
}

Result Reasoner::satisfiable(std::string_view className, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Result>(budget, [&](const Job& job) {
    const Claim empty = claimOfSubsumption(self.terms, self.present().names().resolve(Kind::Class, className),
                                           nothing(self.terms));
    self.prepared.admit(job.budget);
    const ClaimVerdict refutation = refute(self.prepared, {&empty, 1}, job);
    return resultOf(refutation.verdict, Verdict::Consistent, refutation.reason);
  });
}

Entailment Reasoner::entails(const Document& conclusion, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Entailment>(budget, [&](const Job& job) {
    const std::vector<Claim> claims = claimsIn(conclusion, self.owner, self.prepared, budget);
    const ClaimVerdict refutation = refute(self.prepared, claims, job);
    Entailment result{resultOf(refutation.verdict, Verdict::Inconsistent, refutation.reason), {}};
    if (refutation.failed != nullptr) result.failed = self.present().statements(refutation.failed->axioms);
    return result;
  });
}

Instances Reasoner::instancesOf(std::string_view className, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Instances>(budget, [&](const Job& job) {
    const Term wanted = self.present().names().resolve(Kind::Class, className);
    const KnowledgeBase& kb = self.kb(job);
    const auto found = std::ranges::find(kb.classes, wanted);
    // owl:Thing and owl:Nothing have no name, and need no test.
    const ConceptName name(static_cast<std::size_t>(found - kb.classes.begin()));
    const Memberships individuals = membersOf(self.prepared, name, job);
    return self.present().instances(kb, individuals, wanted == thing(self.terms) ? ConceptName() : name);
  });
}

Explanation Reasoner::explainInconsistency(std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    return explain(self.prepared, self.present(), std::vector{claimOfInconsistency()}, most, job);
  });
}

Explanation Reasoner::explainUnsatisfiable(std::string_view className, std::size_t most,
                                           const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    const Claim empty = claimOfSubsumption(self.terms, self.present().names().resolve(Kind::Class, className),
                                           nothing(self.terms));
    return explain(self.prepared, self.present(), {&empty, 1}, most, job);
  });
}

Explanation Reasoner::explainEntailment(const Document& conclusion, std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    return explain(self.prepared, self.present(), claimsIn(conclusion, self.owner, self.prepared, budget),
                   most, job);
  });
}

Audit Reasoner::audit(std::size_t explained, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Audit>(budget, [&](const Job& job) {
    const KnowledgeBase& kb = self.kb(job);
    const std::vector<EdgeLoop> loops = findLoops(self.ontology, job.budget);
    return self.present().audit(auditClosures(self.ontology, kb, explained, job), loops);
  });
}

}  // namespace starframe::api
