// The public Reasoner.
#include "api/access.hpp"
#include "api/presenter.hpp"
#include "api/star_types.hpp"
#include "decide/decide.hpp"
#include "model/checker.hpp"
#include "model/frame_json.hpp"
#include "support/worker_group.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {

struct Reasoner::Implementation {
  Ontology owner;
  Options options;
  starframe::Ontology& ontology = Access::of(owner).ontology;
  Terms& terms = *ontology.terms;
  Statistics statistics;
  std::optional<KnowledgeBase> normalForm;
  std::optional<Presenter> presenter;
  Memberships classification;

  // Fills an `Outcome` from a job; if that is interrupted, the outcome is Unknown.
  template <class Outcome, class Question>
  Outcome ask(const Budget& budget, Question question) {
    Outcome outcome;
    try {
      guarded([&] { outcome = question(jobFor(budget)); });
    } catch (const Interrupted& stop) {
      outcome.reason = stop.what();
    }
    return outcome;
  }

  Job jobFor(const Budget& budget) {
    if (options.relaxation && options.engine != Engine::Auto && options.engine != Engine::Tableau)
      throw InputError("only the tableau decides the relaxation");
    return {Access::of(budget),
            statistics,
            options.relaxation ? EngineChoice::Tableau : static_cast<EngineChoice>(options.engine),
            static_cast<BlockingForm>(options.blocking),
            options.relaxation,
            options.threads > 0 ? options.threads : availableThreads(),
            options.progress};
  }

  const KnowledgeBase& kb(const Job& job) {
    return normalForm ? *normalForm : normalForm.emplace(admit(ontology, job.budget));
  }
  const Presenter& present() { return presenter ? *presenter : presenter.emplace(ontology); }
  Term classNamed(std::string_view name) { return present().names().resolve(Kind::Class, name); }
  const Memberships& classes(const Job& job) {
    if (classification.verdict == Verdict::Unknown)
      classification = starframe::classify(ontology, kb(job), job);
    return classification;
  }

  std::vector<Claim> claims(const Document& document, const Budget& budget, const Job& job) {
    const starframe::Ontology conclusion = Access::of(owner).read(document, budget);
    ontology.sources = conclusion.sources;
    kb(job);
    return claimsOf(ontology, conclusion, job.budget);
  }

  Consistency check(const Job& job, bool wantModel) {
    Decision decision = decide(ontology, kb(job), job, wantModel);
    Consistency result{
        resultOf(decision.verdict, Verdict::Consistent, decision.reason), std::string(decision.engine), {}};
    if (!wantModel || result.answer != Answer::Yes) return result;
    if (!decision.model) throw InternalError("the " + result.engine + " engine gave no model");
    if (const auto rejection = checkFrame(ontology, *decision.model, job.budget))
      throw InternalError("the checker rejects the model of the " + result.engine +
                          " engine: " + rejection->message);
    result.model = Access::model(ontology, std::move(*decision.model));
    return result;
  }

  Explanation explain(std::span<const Claim> claims, std::size_t most, const Job& job) {
    kb(job);
    const Proofs found = justify(ontology, claims, std::max<std::size_t>(most, 1), job);
    Explanation explanation{resultOf(found.verdict, Verdict::Inconsistent, found.reason), {}};
    for (const Proof& proof : found.proofs)
      explanation.justifications.push_back(present().justification(proof));
    return explanation;
  }
};

Reasoner::Reasoner(Ontology ontology, Options options)
    : implementation_(new Implementation{std::move(ontology), std::move(options)}) {}
Reasoner::Reasoner(Reasoner&&) noexcept = default;
Reasoner& Reasoner::operator=(Reasoner&&) noexcept = default;
Reasoner::~Reasoner() = default;

Consistency Reasoner::check(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Consistency>(budget, [&](const Job& job) { return self.check(job, false); });
}

Consistency Reasoner::findModel(const Budget& budget) {
  Implementation& self = *implementation_;
  if (self.options.relaxation)
    throw InputError("a model of the relaxation need not be a model, so none is written");
  return self.ask<Consistency>(budget, [&](const Job& job) { return self.check(job, true); });
}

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
    const Claim empty = claimOfSubsumption(self.terms, self.classNamed(className), nothing(self.terms));
    const ClaimVerdict refutation = refute(self.ontology, {&empty, 1}, job);
    return resultOf(refutation.verdict, Verdict::Consistent, refutation.reason);
  });
}

Entailment Reasoner::entails(const Document& conclusion, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Entailment>(budget, [&](const Job& job) {
    const std::vector<Claim> claims = self.claims(conclusion, budget, job);
    const ClaimVerdict refutation = refute(self.ontology, claims, job);
    Entailment result{resultOf(refutation.verdict, Verdict::Inconsistent, refutation.reason), {}};
    if (refutation.failed != nullptr) result.failed = self.present().statements(refutation.failed->axioms);
    return result;
  });
}

Hierarchy Reasoner::classify(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Hierarchy>(
      budget, [&](const Job& job) { return self.present().hierarchy(self.kb(job), self.classes(job)); });
}

Coherence Reasoner::checkCoherence(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Coherence>(budget, [&](const Job& job) {
    return self.present().coherence(self.kb(job),
                                    starframe::classify(self.ontology, self.kb(job), job, true));
  });
}

Realization Reasoner::realize(const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Realization>(budget, [&](const Job& job) {
    const Memberships& classes = self.classes(job);
    const bool classified = classes.verdict == Verdict::Consistent;
    const KnowledgeBase& kb = self.kb(job);
    return self.present().realization(
        kb, classes, classified ? starframe::realize(self.ontology, kb, classes, job) : Memberships());
  });
}

Instances Reasoner::instancesOf(std::string_view className, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Instances>(budget, [&](const Job& job) {
    const Term wanted = self.classNamed(className);
    const KnowledgeBase& kb = self.kb(job);
    const auto found = std::ranges::find(kb.classes, wanted);
    // owl:Thing and owl:Nothing have no name, and need no test.
    const ConceptName name(static_cast<std::size_t>(found - kb.classes.begin()));
    const Memberships individuals = starframe::realize(self.ontology, kb, {}, job, name);
    return self.present().instances(kb, individuals, wanted == thing(self.terms) ? ConceptName() : name);
  });
}

Explanation Reasoner::explainInconsistency(std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(
      budget, [&](const Job& job) { return self.explain(std::vector{claimOfInconsistency()}, most, job); });
}

Explanation Reasoner::explainUnsatisfiable(std::string_view className, std::size_t most,
                                           const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    const Claim empty = claimOfSubsumption(self.terms, self.classNamed(className), nothing(self.terms));
    return self.explain({&empty, 1}, most, job);
  });
}

Explanation Reasoner::explainEntailment(const Document& conclusion, std::size_t most, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(
      budget, [&](const Job& job) { return self.explain(self.claims(conclusion, budget, job), most, job); });
}

Audit Reasoner::audit(std::size_t explained, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Audit>(budget, [&](const Job& job) {
    const KnowledgeBase& kb = self.kb(job);
    const std::vector<EdgeLoop> loops = findLoops(self.ontology, job.budget);
    return self.present().audit(auditClosures(self.ontology, kb, explained, job), loops);
  });
}

StarTypeCount Reasoner::countStarTypes(std::optional<std::uint64_t> rays, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<StarTypeCount>(budget,
                                 [&](const Job& job) { return starTypeCount(self.kb(job), rays, job); });
}

Result Reasoner::listStarTypes(const std::function<bool(const StarType&)>& visit,
                               std::optional<std::uint64_t> rays, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Result>(budget, [&](const Job& job) {
    visitStarTypes(self.ontology, self.kb(job), rays, job, visit);
    return Result{Answer::Yes, {}};
  });
}

std::map<std::string, std::uint64_t> Reasoner::statistics() const {
  return implementation_->statistics.counters();
}

}  // namespace starframe::api
