// A test is first put to the ontology with the instances found so far: what that refutes is refuted. A class
// that can have a member apart from all individuals is satisfiable, since no rule reaches there. Only what is
// left needs a model that is held against the rules.
#include "solve/with_rules.hpp"

#include <map>

#include "rules/apart.hpp"
#include "rules/grounding.hpp"
#include "solve/model_probes.hpp"
#include "solve/stand_in.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

Decision decideByGrounding(Grounding& grounding, std::span<const Term> further, const Job& job,
                           bool wantModel) {
  std::string_view engine = "tableau";
  const auto decider = [&](const Ontology& ground, bool withModel) -> EngineResult {
    Decision decision = decide(ground, normalise(ground, job.budget), job, withModel);
    engine = decision.engine;
    return {decision.verdict, std::move(decision.reason), std::move(decision.model)};
  };
  EngineResult result = grounding.decide(decider, further, wantModel);
  return {std::move(result), engine};
}

// What the probers of one ontology share.
struct RuleBasis {
  // `decided` has the instances by which `result` is Consistent.
  RuleBasis(const Ontology& source, const KnowledgeBase& normalForm, const Job& own,
            std::unique_ptr<Grounding> decided, const EngineResult& result)
      : ontology(source),
        kb(normalForm),
        job(own),
        names(kb),
        inModel(probesOf(result, kb.individuals, names)),
        ground(std::make_shared<StandIn>(decided->ontology(), kb, job)),
        spare(std::move(decided)) {
    Ontology whole = ontology;
    whole.terms = spare->ontology().terms;
    if (const std::optional<Ontology> part = apartFromIndividuals(whole)) apart.emplace(*part, kb, job);
    if (apart && !apart->isConsistent()) apart.reset();
  }

  // The first prober that needs a grounding goes on with the one that decided consistency.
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
  const std::vector<Probe> inModel;  // the individuals
  std::optional<StandIn> apart;
  std::mutex mutex;                       // for the two below
  std::shared_ptr<const StandIn> ground;  // with the most instances that a prober has found
  std::unique_ptr<Grounding> spare;
};

class RuleProber : public Prober {
 public:
  explicit RuleProber(RuleBasis& basis) : basis_(basis), kb_(basis.kb), job_(basis.job) {
    job_.threads = 1;
    catchUp();
    if (basis.apart) apart_ = basis.apart->prober();
  }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    catchUp();
    Probe lower = ground_->probe(subject, excluded);
    if (lower.verdict == Verdict::Inconsistent) return lower;
    Probe upper = apart_ && !subject.individual.valid() ? apart_->probe(subject, excluded) : Probe();
    if (upper.verdict != Verdict::Consistent) upper = probeExactly(subject, excluded);
    upper.certain = std::move(lower.certain);
    return upper;
  }

  // A test of one individual would cost a model of all. So a class is denied at once of all those that the
  // ground ontology does not seem to put in it, and if that fails, of each half of them.
  std::vector<Probe> probeIndividuals() override {
    const std::span<const Term> individuals = kb_.individuals;
    std::vector<Probe> probes = basis_.inModel;
    std::vector<Probe> lower = ground_->probeIndividuals();
    const auto isDoubtful = [&](ConceptName name, std::size_t i) {
      return containsSorted(probes[i].possible, name) && !containsSorted(lower[i].possible, name);
    };
    std::map<ConceptName, std::vector<std::size_t>> doubtful;
    for (std::size_t i = 0; i < probes.size(); ++i) {
      for (const ConceptName name : probes[i].possible) {
        if (isDoubtful(name, i)) doubtful[name].push_back(i);
      }
    }
    for (std::vector<std::pair<ConceptName, std::vector<std::size_t>>> groups(doubtful.begin(),
                                                                              doubtful.end());
         !groups.empty();) {
      const ConceptName name = groups.back().first;
      std::vector<std::size_t> group = std::move(groups.back().second);
      groups.pop_back();
      std::erase_if(group, [&](std::size_t i) { return !isDoubtful(name, i); });
      if (group.size() < 2) continue;
      const Term outside = terms().make(Kind::ObjectComplementOf, {kb_.classes[name]});
      std::vector<Term> denials;
      denials.reserve(group.size());
      for (const std::size_t i : group)
        denials.push_back(terms().make(Kind::ClassAssertion, {outside, individuals[i]}));
      const Decision decision = decideByGrounding(grounding(), denials, job_, true);
      if (decision.verdict == Verdict::Consistent)
        narrow(probes, probesOf(decision, individuals, basis_.names));
      if (decision.verdict != Verdict::Inconsistent) continue;
      const bool grew = catchUp();
      if (grew) lower = ground_->probeIndividuals();
      const auto middle = group.begin() + std::ssize(group) / 2;
      groups.emplace_back(name, std::vector(group.begin(), middle));
      groups.emplace_back(name, std::vector(middle, group.end()));
    }
    for (std::size_t i = 0; i < probes.size(); ++i) probes[i].certain = std::move(lower[i].certain);
    return probes;
  }

 private:
  static void narrow(std::vector<Probe>& probes, const std::vector<Probe>& others) {
    for (std::size_t i = 0; i < probes.size(); ++i) {
      if (others[i].verdict == Verdict::Consistent) keepClasses(probes[i].possible, others[i].possible);
    }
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
    ground_ = best->prober();
    standIn_ = std::move(best);
    return true;
  }

  Grounding& grounding() {
    if (!grounding_) grounding_ = basis_.takeGrounding();
    return *grounding_;
  }
  Terms& terms() { return *grounding().ontology().terms; }

  Probe probeExactly(Subject subject, const ClassSet& excluded) {
    const Term element = subject.individual.valid() ? kb_.individuals[subject.individual]
                                                    : freshLeaf(terms(), Kind::AnonymousIndividual);
    const std::vector<Term> assertions = testAssertions(terms(), kb_, element, subject.member, excluded);
    return probesOf(decideByGrounding(grounding(), assertions, job_, true), {&element, 1}, basis_.names)
        .front();
  }

  RuleBasis& basis_;
  const KnowledgeBase& kb_;
  Job job_;
  std::shared_ptr<const StandIn> standIn_;  // of ground_
  std::unique_ptr<Prober> ground_;
  std::unique_ptr<Prober> apart_;
  std::unique_ptr<Grounding> grounding_;  // null until it is needed
};

}  // namespace

Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel) {
  Grounding grounding(ontology, job.budget, job.statistics);
  Decision decision = decideByGrounding(grounding, {}, job, wantModel);
  if (!wantModel) decision.model.reset();
  return decision;
}

RuleProbers makeRuleProbers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job) {
  auto grounding = std::make_unique<Grounding>(ontology, job.budget, job.statistics);
  Decision decision = decideByGrounding(*grounding, {}, job, !kb.individuals.empty());
  if (decision.verdict != Verdict::Consistent) return {std::move(decision), {}};
  const auto basis = std::make_shared<RuleBasis>(ontology, kb, job, std::move(grounding), decision);
  decision.model.reset();
  return {std::move(decision), [basis] { return std::make_unique<RuleProber>(*basis); }};
}

}  // namespace starframe
