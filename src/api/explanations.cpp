// The Reasoner's explanations with what a repair needs: root causes, the parts that matter, and removals.
#include "api/typed_input.hpp"
#include "explain/essence.hpp"
#include "explain/repairs.hpp"
#include "io/manchester/printer.hpp"
#include "proof/narration.hpp"
#include "questions/classify/root_causes.hpp"
#include "support/meter.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::api {
namespace {

class Explainer {
 public:
  Explainer(PreparedOntology& prepared, const Presenter& presenter, const ExplainOptions& options,
            const Job& job)
      : prepared_(prepared),
        ontology_(prepared.ontology()),
        presenter_(presenter),
        options_(options),
        job_(job) {}

  Explanation explain(std::span<const Claim> claims) {
    prepared_.admit(job_.budget);
    const Meter meter(job_.budget);
    const Proofs found = justify(ontology_, claims, std::max<std::size_t>(options_.most, 1), job_);
    Explanation explanation{resultOf(found.verdict, Verdict::Inconsistent, found.reason), {}};
    const Ticks patience = meter.patience();
    for (const Proof& proof : found.proofs) {
      explanation.justifications.push_back(presenter_.justification(proof));
      if (proof.minimal) mark(proof, claims, patience, explanation.justifications.back().axioms);
      if (options_.steps) addSteps(proof, claims, explanation.justifications.back());
    }
    if (!options_.repairs || explanation.answer != Answer::Yes) return explanation;
    const Removals removals = findRepairs(prepared_, claims, job_);
    for (const Removal& removal : removals.repairs)
      explanation.repairs.push_back({presenter_.statements(removal.axioms), removal.lost});
    if (!removals.stop.empty()) explanation.reason = removals.stop.text;
    return explanation;
  }

  // Precondition: the ontology is consistent.
  Explanation explainRootCauses() {
    const Memberships classes = satisfiableClasses(prepared_, job_);
    const KnowledgeBase& kb = prepared_.kb(job_.budget);
    Explanation all{
        {classes.verdict == Verdict::Consistent ? Answer::No : Answer::Unknown, classes.reason.text}, {}};
    if (classes.entries.empty()) return all;
    const std::vector<UnsatisfiableClass> unsatisfiable = rootCauses(kb, classes.entries);
    for (const auto& [name, causes] : unsatisfiable) {
      if (!causes.empty()) break;
      std::vector<Term> dependants;
      for (const UnsatisfiableClass& other : unsatisfiable) {
        if (containsSorted(other.causes, name)) dependants.push_back(kb.classes[other.name]);
      }
      Terms& terms = *ontology_.terms;
      Claim empty = claimOfSubsumption(terms, kb.classes[name], nothing(terms));
      empty.axioms.push_back({terms.make(Kind::SubClassOf, {kb.classes[name], nothing(terms)}), {}, {}});
      Explanation one;
      try {
        one = explain({&empty, 1});
      } catch (const starframe::Interrupted& stop) {
        one.reason = stop.what();
      }
      all.answer = Answer::Yes;
      if (!one.reason.empty()) all.reason = one.reason;
      all.causes.push_back({presenter_.entity(kb.classes[name]), presenter_.entities(std::move(dependants)),
                            std::move(one.justifications), std::move(one.repairs)});
    }
    return all;
  }

 private:
  // The marks only add to a justification, so they get little more work than it took.
  void mark(const Proof& proof, std::span<const Claim> claims, Ticks patience,
            std::vector<Statement>& axioms) const {
    const starframe::Budget budget({.ticks = patience}, &job_.budget);
    const Job job = job_.under(budget);
    try {
      const std::vector<Term> parts = essentialParts(withAxioms(ontology_, proof.axioms), claims, job);
      for (std::size_t i = 0; i < axioms.size(); ++i) {
        if (parts[i].valid()) axioms[i].essence = printManchester(ontology_, presenter_.names(), parts[i]);
      }
      const std::optional<std::vector<bool>> shared = sharedAxioms(ontology_, proof, claims, job);
      for (std::size_t i = 0; shared && i < axioms.size(); ++i) axioms[i].shared = (*shared)[i];
    } catch (const starframe::Interrupted&) {
      return;  // Statement::shared has no value, which says so
    }
  }

  void addSteps(const Proof& reasons, std::span<const Claim> claims, Justification& shown) const {
    starframe::Ontology conclusion = withAxioms(ontology_, {});
    for (const Claim& claim : claims) std::ranges::copy(claim.axioms, std::back_inserter(conclusion.axioms));
    const auto print = [&](Term term) { return printManchester(ontology_, presenter_.names(), term); };
    proof::Narration told;
    try {
      told = proof::narrate(withAxioms(ontology_, reasons.axioms),
                            conclusion.axioms.empty() ? nullptr : &conclusion, print, job_.budget);
    } catch (const starframe::Interrupted& stop) {
      told.reason = stop.what();
    }
    shown.stepsMissing = std::move(told.reason);
    std::unordered_map<Term, std::size_t> positions;
    for (std::size_t i = 0; i < reasons.axioms.size(); ++i) positions.emplace(reasons.axioms[i].term, i);
    for (proof::Narration::Sentence& sentence : told.sentences) {
      shown.steps.push_back({std::move(sentence.text), std::move(sentence.earlier), {}});
      for (const Term axiom : sentence.axioms) shown.steps.back().axioms.push_back(positions.at(axiom));
    }
  }

  PreparedOntology& prepared_;
  const starframe::Ontology& ontology_;
  const Presenter& presenter_;
  const ExplainOptions& options_;
  const Job& job_;
};

}  // namespace

Explanation Reasoner::explain(const ExplainOptions& options, const Budget& budget) {
  Implementation& self = *implementation_;
  return self.ask<Explanation>(budget, [&](const Job& job) {
    if (options.className && options.conclusion)
      throw InputError("explain takes a class or a conclusion, not both");
    const TypedInput input(self, budget);
    Explainer explainer(self.prepared, self.present(), options, job);
    if (options.className)
      return explainer.explain(
          std::vector{input.emptiness(input.reader().classExpression(*options.className))});
    if (options.conclusion) return explainer.explain(input.claims(*options.conclusion));
    const Explanation inconsistency = explainer.explain(std::vector{claimOfInconsistency()});
    return inconsistency.answer == Answer::No ? explainer.explainRootCauses() : inconsistency;
  });
}

}  // namespace starframe::api
