// The Reasoner's questions whose answers are models.
#include "api/typed_input.hpp"
#include "io/models/certificate_views.hpp"
#include "io/models/frame_json.hpp"
#include "io/models/model_text.hpp"
#include "model/checker.hpp"
#include "model/multiplicity.hpp"
#include "questions/query/module.hpp"
#include "questions/query/small_models.hpp"
#include "support/meter.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

void refuseRelaxation(const Options& options) {
  if (options.relaxation)
    throw InputError("a model of the relaxation need not be a model, so none is written");
}

// Takes the names that a counterexample made up out of its model. Its elements keep a name, so that they can
// be found. Returns the individuals that it speaks of.
std::vector<Term> hideFreshNames(Terms& terms, const Counterexample& counterexample, Frame& frame) {
  const auto isFresh = [&](Term name) { return isFreshLeaf(terms, name); };
  std::vector<Term> focus;
  for (const Term axiom : counterexample) {
    for (const Term name : namesIn(terms, axiom)) {
      const bool individual =
          terms.kind(name) == Kind::NamedIndividual || terms.kind(name) == Kind::AnonymousIndividual;
      if (individual && std::ranges::count(focus, name) == 0) focus.push_back(name);
    }
  }
  std::size_t examples = 0;
  for (Term& individual : focus) {
    if (!isFresh(individual)) continue;
    const Term example =
        terms.leaf(Kind::AnonymousIndividual, "starframe-example-" + std::to_string(++examples));
    for (Element& element : frame.elements) std::ranges::replace(element.individuals, individual, example);
    individual = example;
  }
  for (Element& element : frame.elements) {
    std::erase_if(element.classes, isFresh);
    for (DataValue& value : element.data) std::erase_if(value.properties, isFresh);
  }
  for (Link& link : frame.links) {
    std::erase_if(link.forward, isFresh);
    std::erase_if(link.backward, isFresh);
  }
  return focus;
}

// The reasoner that a model is wanted from.
struct ModelSource {
  PreparedOntology& prepared;
  const Presenter& presenter;
  const Options& options;
};

Model presented(const starframe::Ontology& ontology, Frame frame, const Counterexample& axioms,
                const ModelSource& source, const Job& job) {
  FullLabels labels = source.options.fullLabels ? fullLabelsOf(frame, ontology, job.budget) : FullLabels();
  const std::vector<Term> focus = hideFreshNames(*ontology.terms, axioms, frame);
  std::string text = describeModel(frame, *ontology.terms, source.presenter.names(), focus);
  return Access::model(ontology, std::move(frame), std::move(text), std::move(labels));
}

Model presented(const starframe::Ontology& ontology, Certificate certificate, const Counterexample& axioms,
                const ModelSource& source) {
  hideFreshNames(*ontology.terms, axioms, certificate.labels);
  for (Tiling& tiling : certificate.tilings) {
    for (Tiling::Joint& joint : tiling.joints) {
      for (std::vector<Term>* properties : {&joint.forward, &joint.backward})
        std::erase_if(*properties, [&](Term property) { return isFreshLeaf(*ontology.terms, property); });
    }
  }
  std::string text = describeCertificate(certificate, *ontology.terms, source.presenter.names());
  return Access::model(ontology, std::move(certificate), std::move(text));
}

// Is the ontology consistent with the axioms? If so, with a model that the checker has accepted.
Consistency modelWith(const Counterexample& axioms, const ModelSource& source, const Job& job) {
  PreparedOntology& prepared = source.prepared;
  const Meter meter(job.budget);
  Decision decision = prepared.decideWith(axioms, job, true);
  Consistency result{resultOf(decision, Verdict::Consistent), std::string(decision.engine), {}};
  if (result.answer != Answer::Yes) return result;
  const starframe::Ontology extended = prepared.extendedBy(axioms);
  if (decision.certificate) {
    result.model = presented(extended, *decision.certificate, axioms, source);
    return result;
  }
  if (!decision.model) throw InternalError("the " + result.engine + " engine gave no model");
  if (const auto rejection = checkFrame(extended, *decision.model, job.budget))
    throw InternalError("the checker rejects the model of the " + result.engine +
                        " engine: " + rejection->message);
  result.checked = true;

  // A trace tells of the model as it was found.
  Frame frame = std::move(*decision.model);
  if (!job.trace.isWanted()) frame = plainerModel(extended, std::move(frame), meter.patience(), job);
  result.model = presented(extended, std::move(frame), axioms, source, job);
  return result;
}

// For a claim that does not follow.
Consistency counterexampleTo(const Claim& claim, const ModelSource& source, const Job& job) {
  Consistency found;
  for (const Counterexample& counterexample : claim.counterexamples) {
    Consistency attempt = modelWith(counterexample, source, job);
    if (attempt.answer == Answer::Yes) return attempt;
    if (attempt.answer == Answer::Unknown) found = std::move(attempt);
  }
  return found;
}

}  // namespace

Consistency Reasoner::findModel(const Budget& budget) {
  Implementation& self = *implementation_;
  refuseRelaxation(self.options);
  return self.ask<Consistency>(budget, [&](const Job& job) {
    return modelWith({}, {self.prepared, self.present(), self.options}, job);
  });
}

std::vector<std::string> Reasoner::traceOf(const std::function<void()>& questions) {
  Trace& story = implementation_->story;
  story = Trace::wanted();
  try {
    questions();
  } catch (...) {
    story = {};
    throw;
  }
  constexpr std::string_view kFreshPrefix = "urn:starframe:fresh:";
  std::vector<std::string> lines = std::exchange(story, {}).lines();
  for (std::string& line : lines) {
    for (std::size_t at = 0; (at = line.find(kFreshPrefix, at)) != std::string::npos;)
      line.replace(at, kFreshPrefix.size(), "new");
  }
  return lines;
}

TracedCheck Reasoner::trace(const Budget& budget) {
  Implementation& self = *implementation_;
  Consistency outcome;
  std::vector<std::string> lines =
      traceOf([&] { outcome = self.options.relaxation ? check(budget) : findModel(budget); });
  return {std::move(outcome), std::move(lines)};
}

Consistency Reasoner::findMember(std::string_view className, const Budget& budget) {
  Implementation& self = *implementation_;
  refuseRelaxation(self.options);
  return self.ask<Consistency>(budget, [&](const Job& job) -> Consistency {
    const TypedInput input(self, budget);
    const Claim empty = input.emptiness(input.reader().classExpression(className));
    const ClaimVerdict refutation = refute(self.prepared, {&empty, 1}, job);
    if (refutation.verdict == Verdict::Consistent)
      return counterexampleTo(empty, {self.prepared, self.present(), self.options}, job);
    return {resultOf(refutation, Verdict::Consistent), {}, {}};
  });
}

Entailment Reasoner::findCounterexample(const Document& conclusion, const Budget& budget) {
  Implementation& self = *implementation_;
  refuseRelaxation(self.options);
  return self.ask<Entailment>(budget, [&](const Job& job) -> Entailment {
    const TypedInput input(self, budget);
    const std::vector<Claim> claims = input.claims(conclusion);
    const ClaimVerdict refutation = refute(self.prepared, claims, job);
    if (refutation.failed == nullptr) return {resultOf(refutation, Verdict::Inconsistent), {}, {}};
    Consistency found =
        counterexampleTo(*refutation.failed, {self.prepared, self.present(), self.options}, job);
    found.answer = found.model ? Answer::No : Answer::Unknown;
    if (!found.model) return {static_cast<const Result&>(found), {}, {}};
    return {static_cast<const Result&>(found), self.present().statements(refutation.failed->axioms),
            std::move(found.model)};
  });
}

Verification Reasoner::verify(const Document& model, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Verification>(budget, [&](const Job& job) -> Verification {
    self.kb(job);
    // A model may name other properties, which must not become those of the ontology.
    starframe::Ontology ontology = self.ontology;
    ontology.terms = std::make_shared<Terms>(self.terms);
    const StoredModel stored = model.content ? parseModelJson(*model.content, *ontology.terms, model.name)
                                             : loadModelJson(model.name, *ontology.terms);
    const Frame* const frame = std::get_if<Frame>(&stored);
    std::optional<Rejection> rejection =
        frame != nullptr ? checkFrame(ontology, *frame, job.budget)
                         : checkCertificate(ontology, std::get<Certificate>(stored), job.budget);
    if (!rejection && job.finite &&
        !(frame != nullptr ? isFinite(*frame) : !sizeOf(std::get<Certificate>(stored)).endless))
      rejection = {{}, {}, "the model is infinite"};
    return {{rejection ? Answer::No : Answer::Yes, {}}, rejection ? rejection->message : std::string()};
  });
}

}  // namespace starframe::api
