// A test is first put to the ontology with the instances that its own consistency needed: what that refutes
// is refuted. A class that can have a member apart from all individuals is satisfiable, since no rule reaches
// there. Only what is left needs a model that is held against the rules.
#include "decide/with_rules.hpp"

#include "rules/apart.hpp"
#include "rules/grounding.hpp"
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

// The handles that one knowledge base has for the names of another; invalid where it has none.
template <class Handle>
IdVector<Handle, Handle> renumbering(const IdVector<Handle, Term>& from, const IdVector<Handle, Term>& to) {
  std::unordered_map<Term, Handle> handles;
  for (const Handle handle : to.ids()) handles.emplace(to[handle], handle);
  IdVector<Handle, Handle> result;
  for (const Term name : from) result.add(name.valid() ? handles[name] : Handle());
  return result;
}

ClassSet renumbered(const ClassSet& classes, const IdVector<ConceptName, ConceptName>& handles) {
  ClassSet result;
  for (const ConceptName name : classes) {
    if (handles[name].valid()) result.push_back(handles[name]);
  }
  std::ranges::sort(result);
  return result;
}

// An ontology without rules that stands in for the one with them.
struct StandIn {
  StandIn(Ontology own, const KnowledgeBase& whole, const Budget& budget)
      : ontology(std::move(own)),
        kb(normalise(ontology, budget)),
        classes(renumbering(whole.classes, kb.classes)),
        wholeClasses(renumbering(kb.classes, whole.classes)),
        individuals(renumbering(whole.individuals, kb.individuals)) {}

  Probe ask(Prober& prober, Subject subject, const ClassSet& excluded) const {
    if (subject.member.valid()) subject.member = classes[subject.member];
    if (subject.individual.valid()) subject.individual = individuals[subject.individual];
    Probe probe = prober.probe(subject, renumbered(excluded, classes));
    probe.certain = renumbered(probe.certain, wholeClasses);
    probe.possible = renumbered(probe.possible, wholeClasses);
    return probe;
  }

  Ontology ontology;
  KnowledgeBase kb;
  IdVector<ConceptName, ConceptName> classes;
  IdVector<ConceptName, ConceptName> wholeClasses;
  IdVector<Individual, Individual> individuals;
  ProberFactory probers;
};

struct StandIns {
  StandIns(const Ontology& ontology, const KnowledgeBase& kb, const Job& job) {
    Grounding grounding(ontology, job.budget, job.statistics);
    if (decideByGrounding(grounding, {}, job, false).verdict == Verdict::Consistent) {
      ground.emplace(grounding.ontology(), kb, job.budget);
      ground->probers = makeProbers(ground->ontology, ground->kb, job);
    }
    Ontology whole = ontology;
    whole.terms = grounding.ontology().terms;
    if (std::optional<Ontology> part = apartFromIndividuals(whole))
      apart.emplace(std::move(*part), kb, job.budget);
    if (apart && decide(apart->ontology, apart->kb, job).verdict != Verdict::Consistent) apart.reset();
    if (apart) apart->probers = makeProbers(apart->ontology, apart->kb, job);
  }

  std::optional<StandIn> ground;
  std::optional<StandIn> apart;
};

class RuleProber : public Prober {
 public:
  RuleProber(const Ontology& ontology, const KnowledgeBase& kb, const StandIns& standIns, Job job)
      : ontology_(ontology), kb_(kb), standIns_(standIns), job_(std::move(job)) {
    job_.threads = 1;
    if (standIns.ground) ground_ = standIns.ground->probers();
    if (standIns.apart) apart_ = standIns.apart->probers();
    for (const ConceptName name : kb.classes.ids()) names_.emplace(kb.classes[name], name);
  }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    Probe lower = ground_ ? standIns_.ground->ask(*ground_, subject, excluded) : Probe();
    if (lower.verdict == Verdict::Inconsistent) return lower;
    Probe upper =
        apart_ && !subject.individual.valid() ? standIns_.apart->ask(*apart_, subject, excluded) : Probe();
    if (upper.verdict != Verdict::Consistent) upper = probeExactly(subject, excluded);
    upper.certain = std::move(lower.certain);
    return upper;
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Term> individuals(kb_.individuals.begin(), kb_.individuals.end());
    std::vector<Probe> probes = read(decideByGrounding(grounding(), {}, job_, true), individuals);
    if (!ground_) return probes;
    const StandIn& ground = *standIns_.ground;
    const std::vector<Probe> lower = ground_->probeIndividuals();
    // One more model mostly shows at once that no individual need be in a class that the ground ontology
    // spares it.
    std::vector<Term> spared;
    for (const Individual individual : kb_.individuals.ids()) {
      if (!ground.individuals[individual].valid()) continue;
      const Probe& known = lower[ground.individuals[individual].index()];
      Probe& own = probes[individual.index()];
      own.certain = renumbered(known.certain, ground.wholeClasses);
      ClassSet doubted = own.possible;
      removeClasses(doubted, own.certain);
      for (const ConceptName name : doubted)
        spared.push_back(assertion(name, false, kb_.individuals[individual]));
    }
    if (spared.empty()) return probes;
    const std::vector<Probe> second = read(decideByGrounding(grounding(), spared, job_, true), individuals);
    for (std::size_t i = 0; i < probes.size(); ++i) {
      if (second[i].verdict == Verdict::Consistent) keepClasses(probes[i].possible, second[i].possible);
    }
    return probes;
  }

 private:
  Grounding& grounding() {
    return grounding_ ? *grounding_ : grounding_.emplace(ontology_, job_.budget, job_.statistics);
  }
  Terms& terms() { return *grounding().ontology().terms; }

  Term assertion(ConceptName name, bool positive, Term individual) {
    const Term c = name.valid() ? kb_.classes[name] : thing(terms());
    return terms().make(Kind::ClassAssertion,
                        {positive ? c : terms().make(Kind::ObjectComplementOf, {c}), individual});
  }

  Probe probeExactly(Subject subject, const ClassSet& excluded) {
    const Term element = subject.individual.valid() ? kb_.individuals[subject.individual]
                                                    : freshLeaf(terms(), Kind::AnonymousIndividual);
    std::vector<Term> assertions{assertion(subject.member, true, element)};
    for (const ConceptName name : excluded) assertions.push_back(assertion(name, false, element));
    return read(decideByGrounding(grounding(), assertions, job_, true), {element}).front();
  }

  std::vector<Probe> read(const Decision& decision, const std::vector<Term>& individuals) const {
    if (!decision.model) return std::vector(individuals.size(), Probe{decision.verdict, decision.reason});
    std::unordered_map<Term, const Element*> places;
    for (const Element& element : decision.model->elements) {
      for (const Term individual : element.individuals) places.emplace(individual, &element);
    }
    std::vector<Probe> probes(individuals.size(),
                              {Verdict::Unknown, "the model does not place the individual"});
    for (std::size_t i = 0; i < individuals.size(); ++i) {
      const auto place = places.find(individuals[i]);
      if (place == places.end()) continue;
      probes[i] = {Verdict::Consistent};
      for (const Term c : place->second->classes) {
        if (const auto name = names_.find(c); name != names_.end())
          probes[i].possible.push_back(name->second);
      }
      sortUnique(probes[i].possible);
    }
    return probes;
  }

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  const StandIns& standIns_;
  Job job_;
  std::unique_ptr<Prober> ground_;
  std::unique_ptr<Prober> apart_;
  std::optional<Grounding> grounding_;  // made when it is first needed
  std::unordered_map<Term, ConceptName> names_;
};

}  // namespace

Decision decideWithRules(const Ontology& ontology, const Job& job, bool wantModel) {
  Grounding grounding(ontology, job.budget, job.statistics);
  Decision decision = decideByGrounding(grounding, {}, job, wantModel);
  if (!wantModel) decision.model.reset();
  return decision;
}

ProberFactory makeRuleProbers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job) {
  const auto standIns = std::make_shared<StandIns>(ontology, kb, job);
  return
      [&ontology, &kb, standIns, &job] { return std::make_unique<RuleProber>(ontology, kb, *standIns, job); };
}

}  // namespace starframe
