// A test is first put to the ontology with the instances found so far: what that refutes is refuted. A class
// that can have a member apart from all individuals is satisfiable, since no rule reaches there. Only what is
// left needs a model that is held against the rules.
#include "solve/with_rules.hpp"

#include <map>

#include "rules/apart.hpp"
#include "rules/grounding.hpp"
#include "solve/methods.hpp"
#include "solve/narrow.hpp"
#include "solve/placements.hpp"
#include "solve/stand_in.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

Decision decideByGrounding(Grounding& grounding, std::span<const Term> further, const Job& job,
                           bool wantModel) {
  Decision last{{}, nameOf(EngineChoice::Tableau)};
  const auto decider = [&](const Ontology& ground, bool withModel) -> EngineResult {
    Job framing = job;
    framing.framesOnly = withModel;
    last = decide(ground, normalise(ground, job.budget), framing, withModel);
    return std::move(static_cast<EngineResult&>(last));
  };
  EngineResult result = grounding.decide(decider, further, wantModel);
  // The checker has seen the instances, and not the rules.
  result.checked = false;
  return {std::move(result), last.engine, last.method};
}

// What the solvers of one ontology share.
struct RuleBasis {
  // `decided` has the instances by which `result` is Consistent.
  RuleBasis(const Ontology& source, const KnowledgeBase& normalForm, const Job& own,
            std::unique_ptr<Grounding> decided, const EngineResult& result)
      : ontology(source),
        kb(normalForm),
        job(own),
        names(kb),
        inModel(placementsIn(result.model, kb.individuals, names)),
        ground(std::make_shared<StandIn>(decided->ontology(), kb, job)),
        spare(std::move(decided)) {
    Ontology whole = ontology;
    whole.terms = spare->ontology().terms;
    if (const std::optional<Ontology> part = apartFromIndividuals(whole)) apart.emplace(*part, kb, job);
    if (apart && !apart->isConsistent()) apart.reset();
  }

  // The first solver that needs a grounding goes on with the one that decided consistency.
  std::unique_ptr<Grounding> takeGrounding() {
    std::unique_lock lock(mutex);
    if (spare) return std::move(spare);
    lock.unlock();
    return std::make_unique<Grounding>(ontology, job.budget, job.statistics);
  }

  const Ontology& ontology;
  const KnowledgeBase& kb;
  const Job& job;
  const NameIndex names;
  const std::vector<Placement> inModel;  // the individuals
  std::optional<StandIn> apart;
  std::mutex mutex;                       // for the two below
  std::shared_ptr<const StandIn> ground;  // with the most instances that a solver has found
  std::unique_ptr<Grounding> spare;
};

class RuleSolver : public Solver {
 public:
  explicit RuleSolver(RuleBasis& basis) : basis_(basis), kb_(basis.kb), job_(basis.job) {
    job_.threads = 1;
    catchUp();
    if (basis.apart) apart_ = basis.apart->solver();
  }

  Decision test(const Request& request, const Job& job) override {
    if (!request.wantsClasses())
      return decideWithRules(basis_.ontology, job, request.wanted == Wanted::Model);
    return request.wanted == Wanted::ClassesOfSubject ? testSubject(request) : testIndividuals(request);
  }

 private:
  Decision testSubject(const Request& request) {
    catchUp();
    Decision lower = ground_->test(request, job_);
    if (lower.verdict == Verdict::Inconsistent) return lower;
    Decision upper = apart_ && !request.subject.individual.valid() ? apart_->test(request, job_) : Decision();
    if (upper.verdict != Verdict::Consistent) {
      const AssertedRequest asserted = asAssertions(request, kb_, terms());
      upper = decideByGrounding(grounding(), asserted.axioms, job_, true);
      upper.placements = placementsIn(upper.model, asserted.individuals, basis_.names);
    }
    upper.placements.front().certain = std::move(lower.placements.front().certain);
    return upper;
  }

  // A test of one individual would cost a model of all. So a class is denied at once of all those that the
  // ground ontology does not seem to put in it.
  Decision testIndividuals(const Request& request) {
    const std::span<const Term> individuals = kb_.individuals;
    std::vector<Placement> upper = basis_.inModel;
    std::vector<Placement> lower = ground_->test(request, job_).placements;
    const auto isDoubtful = [&](ConceptName name, std::size_t i) {
      return containsSorted(*upper[i].possible, name) &&
             !containsSorted(lower[i].possible ? *lower[i].possible : lower[i].certain, name);
    };
    const auto deny = [&](ConceptName name, const std::vector<std::size_t>& group) {
      if (group.size() < 2) return Verdict::Unknown;  // left to the test of that individual
      const Term outside = terms().make(Kind::ObjectComplementOf, {kb_.classes[name]});
      std::vector<Term> denials;
      denials.reserve(group.size());
      for (const std::size_t i : group)
        denials.push_back(terms().make(Kind::ClassAssertion, {outside, individuals[i]}));
      const Decision decision = decideByGrounding(grounding(), denials, job_, true);
      const std::vector<Placement> found = placementsIn(decision.model, individuals, basis_.names);
      for (std::size_t i = 0; i < upper.size(); ++i) {
        if (upper[i].possible && found[i].possible) keepClasses(*upper[i].possible, *found[i].possible);
      }
      const bool grew = decision.verdict == Verdict::Inconsistent && catchUp();
      if (grew) lower = ground_->test(request, job_).placements;
      return decision.verdict;
    };
    std::map<ConceptName, std::vector<std::size_t>, std::greater<>> doubtful;
    for (std::size_t i = 0; i < upper.size(); ++i) {
      for (const ConceptName name : upper[i].possible.value_or(ClassSet())) {
        if (isDoubtful(name, i)) doubtful[name].push_back(i);
      }
    }
    for (const auto& entry : doubtful) {
      narrow(
          entry.second, [&](std::size_t i) { return isDoubtful(entry.first, i); },
          [&](const std::vector<std::size_t>& group) { return deny(entry.first, group); },
          [](std::size_t) {});
    }
    for (std::size_t i = 0; i < upper.size(); ++i) upper[i].certain = std::move(lower[i].certain);
    return {{Verdict::Consistent}, {}, {}, std::move(upper)};
  }

  // Shares its own instances if they are the most, and goes on with those that are. False if nothing changes.
  bool catchUp() {
    std::unique_lock lock(basis_.mutex);
    std::shared_ptr<const StandIn> best = basis_.ground;
    lock.unlock();
    if (grounding_ && grounding_->ontology().axioms.size() > best->size()) {
      best = std::make_shared<StandIn>(grounding_->ontology(), kb_, basis_.job);
      const std::lock_guard guard(basis_.mutex);
      if (best->size() > basis_.ground->size()) basis_.ground = best;
    }
    if (best == standIn_) return false;
    ground_ = best->solver();
    standIn_ = std::move(best);
    return true;
  }

  Grounding& grounding() {
    if (!grounding_) grounding_ = basis_.takeGrounding();
    return *grounding_;
  }
  Terms& terms() { return *grounding().ontology().terms; }

  RuleBasis& basis_;
  const KnowledgeBase& kb_;
  Job job_;
  std::shared_ptr<const StandIn> standIn_;  // of ground_
  std::unique_ptr<Solver> ground_;
  std::unique_ptr<Solver> apart_;
  std::unique_ptr<Grounding> grounding_;  // null until it is needed
};

}  // namespace

Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel) {
  Grounding grounding(ontology, job.budget, job.statistics);
  Decision decision = decideByGrounding(grounding, {}, job, wantModel);
  if (!wantModel) decision.model.reset();
  return decision;
}

RuleSolvers makeRuleSolvers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job) {
  auto grounding = std::make_unique<Grounding>(ontology, job.budget, job.statistics);
  Decision decision = decideByGrounding(*grounding, {}, job, !kb.individuals.empty());
  if (decision.verdict != Verdict::Consistent) return {std::move(decision), {}};
  const auto basis = std::make_shared<RuleBasis>(ontology, kb, job, std::move(grounding), decision);
  decision.model.reset();
  return {std::move(decision), [basis] { return std::make_unique<RuleSolver>(*basis); }};
}

}  // namespace starframe
