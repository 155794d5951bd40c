#include "solve/prepared.hpp"

#include <algorithm>

#include "solve/addition.hpp"
#include "solve/admission.hpp"
#include "solve/recall.hpp"
#include "solve/strict_orders.hpp"
#include "solve/tuning.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

PreparedOntology::PreparedOntology(const Ontology& ontology) : ontology_(ontology) {}
PreparedOntology::~PreparedOntology() = default;

void PreparedOntology::admit(const Budget& budget) {
  if (!pending_.empty() && !Addition::of(pending_, *base_, baseNames(), budget)) forgetNormalForm();
  if (!base_) base_ = std::make_unique<KnowledgeBase>(starframe::admit(ontology_, budget));
}

const KnowledgeBase& PreparedOntology::kb(const Budget& budget) {
  if (!pending_.empty()) forgetNormalForm();
  admit(budget);
  return *base_;
}

const Features& PreparedOntology::features(const Budget& budget) {
  kb(budget);
  return baseFeatures();
}

const NameIndex& PreparedOntology::names(const Budget& budget) {
  kb(budget);
  return baseNames();
}

const Features& PreparedOntology::baseFeatures() {
  if (!features_) features_ = featuresOf(*base_);
  return *features_;
}

const NameIndex& PreparedOntology::baseNames() {
  if (!names_) names_.emplace(*base_);
  return *names_;
}

bool PreparedOntology::states(Term axiom) {
  if (stated_.empty()) {
    stated_.resize(ontology_.terms->size());
    for (const Axiom& own : ontology_.axioms) stated_[own.term] = true;
  }
  return axiom.index() < stated_.size() && stated_[axiom];
}

Ontology PreparedOntology::extendedBy(std::span<const Term> axioms) const {
  Ontology extended = withAxioms(ontology_, ontology_.axioms);
  for (const Term axiom : axioms) extended.axioms.push_back({axiom, {}, {}});
  return extended;
}

Decision PreparedOntology::decide(const Job& job, bool wantModel) {
  try {
    admit(job.budget);
  } catch (const OutsideLogic&) {
    if (std::optional<Decision> refuted = refuteByStrictOrders(ontology_, job)) return std::move(*refuted);
    throw;
  }
  const bool known = verdict() == Verdict::Inconsistent || (verdict() == Verdict::Consistent && !wantModel);
  if (known && !job.trace.isWanted()) return known_;
  std::optional<Decision> decision = wantModel ? std::nullopt : decideOnKeptSolver({}, job);
  if (!decision) decision = starframe::decide(ontology_, kb(job.budget), job, wantModel);
  remember(*decision);
  return std::move(*decision);
}

void PreparedOntology::remember(const Decision& decision) {
  if (decision.verdict == Verdict::Unknown) return;
  known_ = {{decision.verdict, {}, {}, decision.checked}, decision.engine, decision.method};
}

Decision PreparedOntology::decideWith(std::span<const Term> axioms, const Job& job, bool wantModel) {
  if (axioms.empty()) return decide(job, wantModel);
  if (base_ != nullptr && !wantModel && !job.trace.isWanted()) {
    if (const std::optional<Verdict> known = recall(axioms))
      return {{*known}, known_.engine, "classification"};
    if (std::optional<Decision> decision = decideOnKeptSolver(axioms, job)) return std::move(*decision);
  }
  const Ontology extended = extendedBy(axioms);
  return starframe::decide(extended, starframe::admit(extended, job.budget), job, wantModel);
}

std::optional<Verdict> PreparedOntology::recall(std::span<const Term> axioms) {
  if (classes_.entries.empty() && individuals_.entries.empty()) return std::nullopt;
  return recallVerdict(*ontology_.terms, axioms, baseNames(), classes_, individuals_);
}

std::optional<Decision> PreparedOntology::decideOnKeptSolver(std::span<const Term> axioms, const Job& job) {
  // The bounds of an eventuality depend on the concepts that there are, and so are not kept.
  if (!base_->rules.empty() || baseFeatures().eventualities) return std::nullopt;

  std::vector<Term> further = pending_;
  further.insert(further.end(), axioms.begin(), axioms.end());
  std::optional<Addition> addition;
  if (!further.empty()) {
    // So do the axioms that forbid loops, and those that replace an inclusion in a union. Whether finiteness
    // matters depends on the concepts too.
    if (job.finite || baseFeatures().closure || baseFeatures().acyclicity || !base_->unionInclusions.empty())
      return std::nullopt;
    addition = Addition::of(further, *base_, baseNames(), job.budget);
    if (!addition) return std::nullopt;
  }

  if (!solver_) {
    solvers_ = solversOf(ontology_, *base_, baseFeatures());
    solver_ = solvers_();
  }
  // The base is a part of the ontology, and so consistent if that is.
  return solver_->test({.axioms = axioms,
                        .addition = addition ? &*addition : nullptr,
                        .knownConsistent = verdict() == Verdict::Consistent},
                       job);
}

void PreparedOntology::forgetResults(bool keepVerdict) {
  stated_.clear();
  classes_ = {};
  individuals_ = {};
  if (!keepVerdict) known_ = {};
}

void PreparedOntology::forgetNormalForm() {
  solver_.reset();
  solvers_ = {};
  names_.reset();
  features_.reset();
  pending_.clear();
  base_.reset();
}

void PreparedOntology::noteAdded(std::span<const Term> axioms) {
  const Terms& terms = *ontology_.terms;
  const auto isAssertion = [&](Term axiom) { return isAboutIndividuals(terms, axiom); };
  std::vector<Term> relevant;
  std::ranges::copy_if(axioms, std::back_inserter(relevant), [&](Term axiom) {
    return hasMeaning(terms, axiom) || terms.kind(axiom) == Kind::Declaration;
  });
  stated_.clear();
  if (relevant.empty()) return;
  forgetResults(false);
  const bool few =
      pending_.size() + relevant.size() <=
      tuning::prepared::kPendingShare + ontology_.axioms.size() / tuning::prepared::kPendingShare;
  if (base_ == nullptr || !few || !std::ranges::all_of(relevant, isAssertion)) return forgetNormalForm();
  pending_.insert(pending_.end(), relevant.begin(), relevant.end());
}

// Fewer assertions leave a model one. Fewer property axioms may not, since they shrink a closed property.
void PreparedOntology::noteRemoved(std::span<const Term> axioms) {
  const Terms& terms = *ontology_.terms;
  const auto isAssertion = [&](Term axiom) { return isAboutIndividuals(terms, axiom); };
  forgetResults(verdict() == Verdict::Consistent && std::ranges::all_of(axioms, isAssertion));
  for (const Term axiom : axioms) {
    const auto position = std::ranges::find(pending_, axiom);
    if (position == pending_.end()) return forgetNormalForm();
    pending_.erase(position);
  }
}

}  // namespace starframe
