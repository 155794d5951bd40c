#include "solve/kept_tableau.hpp"

namespace starframe {

Decision KeptTableau::test(const Request& request, const Budget& budget, const Job& job) {
  budget_.follow(&budget);
  Decision decision;
  try {
    if (!request.wantsClasses()) {
      decision.verdict = admits(request, job) ? Verdict::Consistent : Verdict::Inconsistent;
      forVerdicts_->report();
    } else if (std::optional<std::vector<ElementNames>> found = namesFor(request, job)) {
      decision.verdict = Verdict::Consistent;
      decision.endless = forNames_->takeEndless();
      decision.placements.reserve(found->size());
      for (ElementNames& names : *found) decision.placements.push_back(placementOf(std::move(names)));
    } else {
      decision.verdict = Verdict::Inconsistent;
    }
  } catch (...) {
    (request.wantsClasses() ? forNames_ : forVerdicts_).reset();
    budget_.follow(nullptr);
    throw;
  }
  budget_.follow(nullptr);
  return decision;
}

bool KeptTableau::admits(const Request& request, const Job& job) {
  if (!compiled_) compiled_ = std::make_unique<CompiledKnowledgeBase>(kb_, budget_, Reading::Verdicts);
  const Addition* addition = request.addition;
  Assumptions assumptions;
  if (addition != nullptr) {
    const std::size_t before = compiled_->concepts().size();
    try {
      assumptions = addition->addTo(*compiled_);
    } catch (...) {
      forVerdicts_.reset();
      compiled_.reset();
      throw;
    }
    // A tester makes concepts of its own for keys, whose handles have now been given away.
    if (!kb_.keys.empty() && compiled_->concepts().size() != before) forVerdicts_.reset();
  }
  if (!forVerdicts_) forVerdicts_.emplace(*compiled_, budget_, job.statistics);
  // If the assertions are known to be consistent, they are read only when the addition leads to them.
  return forVerdicts_->admits(
      assumptions, !request.knownConsistent || addition == nullptr || addition->touchesIndividuals());
}

std::optional<std::vector<ElementNames>> KeptTableau::namesFor(const Request& request, const Job& job) {
  if (!forNames_) {
    // Under the job's budget, which is never paused, since other threads may wait for the lock.
    const std::lock_guard lock(shared_.mutex);
    if (!shared_.compiled) {
      if (method_.rewrite != nullptr) shared_.rewritten = method_.rewrite(kb_, false);
      shared_.compiled.emplace(shared_.rewritten ? shared_.rewritten->kb : kb_, job.budget);
    }
    forNames_.emplace(*shared_.compiled, budget_, job.statistics);
  }
  if (!consistent_) consistent_ = method_.side != Side::Stronger || forNames_->consistent();
  if (!*consistent_) return std::nullopt;

  if (request.wanted == Wanted::ClassesOfIndividuals) {
    std::vector<Individual> individuals;
    for (const Individual individual : kb_.individuals.ids()) individuals.push_back(individual);
    return forNames_->namesOf(individuals);
  }
  const CompiledKnowledgeBase& rules = *shared_.compiled;
  const bool twins = shared_.rewritten && !shared_.rewritten->demands.empty();
  const auto [member, individual] = request.subject;
  std::vector<Concept> conjuncts;
  if (member.valid())
    conjuncts.push_back(rules.conceptOf(twins ? shared_.rewritten->demands[member] : member));
  for (const ConceptName name : request.excluded) conjuncts.push_back(negate(rules.conceptOf(name)));
  if (individual.valid()) {
    std::vector<ConceptAssertion> assertions;
    assertions.reserve(conjuncts.size());
    for (const Concept conjunct : conjuncts) assertions.push_back({individual, conjunct});
    return forNames_->namesOf(std::span(&request.subject.individual, 1), assertions);
  }
  std::optional<ElementNames> names = forNames_->namesOf(conjuncts);
  if (!names) return std::nullopt;
  std::vector<ElementNames> one;
  one.push_back(std::move(*names));
  return one;
}

// A rewriting may have added classes, such as twins.
Placement KeptTableau::placementOf(ElementNames names) const {
  const auto isAdded = [&](ConceptName name) { return name.index() >= kb_.classes.size(); };
  std::erase_if(names.certain, isAdded);
  std::erase_if(names.possible, isAdded);
  ClassSet possible = classUnion(names.certain, names.possible);
  return {std::move(names.certain), std::move(possible), names.equal};
}

}  // namespace starframe
