#include "decide/prober.hpp"

#include <mutex>
#include <optional>

#include "decide/decide.hpp"
#include "decide/strengthen.hpp"
#include "decide/with_rules.hpp"
#include "support/errors.hpp"
#include "syntax/features.hpp"
#include "syntax/normalise.hpp"
#include "syntax/term_tools.hpp"
#include "tableau/session.hpp"

namespace starframe {
namespace {

// A knowledge base that is made and compiled when the first thread needs it.
class Compiled {
 public:
  explicit Compiled(const KnowledgeBase& kb) : kb_(&kb) {}
  explicit Compiled(std::function<Strengthening()> make) : make_(std::move(make)) {}

  const CompiledKnowledgeBase& rules(const Budget& budget) {
    const std::lock_guard lock(mutex_);
    if (kb_ == nullptr) {
      made_ = make_();
      kb_ = &made_.kb;
    }
    if (!rules_) rules_.emplace(*kb_, budget);
    return *rules_;
  }
  // These may be called after rules().
  const KnowledgeBase& kb() const { return *kb_; }
  ConceptName demand(ConceptName name) const { return made_.demands.empty() ? name : made_.demands[name]; }
  bool isTwin(ConceptName name) const {
    return !made_.demands.empty() && name.index() >= made_.demands.size();
  }

 private:
  std::function<Strengthening()> make_;
  std::mutex mutex_;
  Strengthening made_;
  const KnowledgeBase* kb_ = nullptr;
  std::optional<CompiledKnowledgeBase> rules_;
};

// Keeps what it learns from one test to the next.
class TableauProber : public Prober {
 public:
  // `compiled` must outlive it.
  TableauProber(Compiled& compiled, const Job& job)
      : compiled_(compiled),
        rules_(compiled.rules(job.budget)),
        tester_(rules_, job.budget, job.statistics) {}

  bool consistent() { return tester_.consistent(); }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    std::vector<Concept> conjuncts;
    if (subject.member.valid()) conjuncts.push_back(rules_.conceptOf(compiled_.demand(subject.member)));
    for (const ConceptName name : excluded) conjuncts.push_back(negate(rules_.conceptOf(name)));
    if (!subject.individual.valid()) {
      std::optional<ElementNames> names = tester_.namesOf(conjuncts);
      return names ? found(std::move(*names)) : Probe{Verdict::Inconsistent};
    }
    std::vector<ConceptAssertion> assertions;
    assertions.reserve(conjuncts.size());
    for (const Concept conjunct : conjuncts) assertions.push_back({subject.individual, conjunct});
    auto names = tester_.namesOf(std::span(&subject.individual, 1), assertions);
    return names ? found(std::move(names->front())) : Probe{Verdict::Inconsistent};
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Individual> individuals;
    for (const Individual individual : compiled_.kb().individuals.ids()) individuals.push_back(individual);
    std::vector<Probe> probes;
    auto all = tester_.namesOf(individuals);
    if (!all) throw InternalError("the tableau refuted a consistent ontology");
    for (ElementNames& names : *all) probes.push_back(found(std::move(names)));
    return probes;
  }

 private:
  Probe found(ElementNames names) const {
    ClassSet possible = classUnion(names.certain, names.possible);
    std::erase_if(possible, [&](ConceptName name) { return compiled_.isTwin(name); });
    return {Verdict::Consistent, {}, std::move(names.certain), std::move(possible), names.equal};
  }

  const Compiled& compiled_;
  const CompiledKnowledgeBase& rules_;
  Tester tester_;
};

// Asks decide() about the ontology with the test's assertions, and reads the element from the model.
class ModelProber : public Prober {
 public:
  ModelProber(const Ontology& ontology, const KnowledgeBase& kb, Job job)
      : kb_(kb), job_(std::move(job)), extended_(withAxioms(ontology, {})) {
    job_.threads = 1;
    extended_.terms = std::make_shared<Terms>(*ontology.terms);
    for (const Axiom& axiom : ontology.axioms) {
      if (hasMeaning(terms(), axiom.term) || terms().kind(axiom.term) == Kind::Declaration)
        extended_.axioms.push_back(axiom);
    }
    size_ = extended_.axioms.size();
    anyone_ = freshLeaf(terms(), Kind::AnonymousIndividual);
    for (const ConceptName name : kb.classes.ids()) names_.emplace(kb.classes[name], name);
  }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    Probe probe;
    const Term element = subject.individual.valid() ? kb_.individuals[subject.individual] : anyone_;
    const auto assertClass = [&](Term c) {
      extended_.axioms.push_back({terms().make(Kind::ClassAssertion, {c, element}), {}, {}});
    };
    extended_.axioms.resize(size_);
    assertClass(subject.member.valid() ? kb_.classes[subject.member] : thing(terms()));
    for (const ConceptName name : excluded)
      assertClass(terms().make(Kind::ObjectComplementOf, {kb_.classes[name]}));
    read(decideExtended(), {{element, &probe}});
    return probe;
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Probe> probes(kb_.individuals.size());
    std::unordered_map<Term, Probe*> wanted;
    for (const Individual individual : kb_.individuals.ids())
      wanted.emplace(kb_.individuals[individual], &probes[individual.index()]);
    extended_.axioms.resize(size_);
    read(decideExtended(), wanted);
    return probes;
  }

 private:
  Terms& terms() const { return *extended_.terms; }
  Decision decideExtended() const { return decide(extended_, normalise(extended_, job_.budget), job_, true); }

  void read(const Decision& decision, const std::unordered_map<Term, Probe*>& wanted) const {
    for (const auto& [individual, probe] : wanted) {
      probe->verdict = decision.model ? Verdict::Unknown : decision.verdict;
      probe->reason = decision.model ? "the model does not place the individual" : decision.reason;
    }
    if (!decision.model) return;
    for (const Element& element : decision.model->elements) {
      for (const Term individual : element.individuals) {
        const auto found = wanted.find(individual);
        if (found == wanted.end()) continue;
        found->second->verdict = Verdict::Consistent;
        for (const Term c : element.classes) {
          if (const auto name = names_.find(c); name != names_.end())
            found->second->possible.push_back(name->second);
        }
        sortUnique(found->second->possible);
      }
    }
  }

  const KnowledgeBase& kb_;
  Job job_;
  Ontology extended_;
  std::size_t size_ = 0;
  Term anyone_;
  std::unordered_map<Term, ConceptName> names_;
};

// First-order knowledge bases on either side of one with eventualities.
struct Sides {
  // Tuning: enough for a path to avoid what its first few elements are, as in "an ancestor, and no
  // grandparent". Each further step multiplies the choices.
  static constexpr unsigned kSlack = 4;

  explicit Sides(const KnowledgeBase& kb)
      : shortcut([&] { return Strengthening{abridged(kb), {}}; }),
        postponed([&] { return Strengthening{unfolded(kb), {}}; }),
        prompt([&] { return strengthenedDemands(kb); }),
        patient([&] { return strengthenedDemands(kb, kSlack); }) {}

  Compiled shortcut;
  Compiled postponed;
  Compiled prompt;
  Compiled patient;
};

// With eventualities, tableaux settle most tests: what a relaxation refutes is refuted, and a model of a
// strengthened knowledge base is a model. Only the gap between them needs decide().
class SandwichProber : public Prober {
 public:
  SandwichProber(const Ontology& ontology, const KnowledgeBase& kb, Sides& sides, const Job& job)
      : ontology_(ontology), kb_(kb), sides_(sides), job_(job), shortcut_(sides.shortcut, job) {}

  Probe probe(Subject subject, const ClassSet& excluded) override {
    Probe lower = shortcut_.probe(subject, excluded);
    if (lower.verdict == Verdict::Inconsistent) return lower;
    Probe upper = probeAbove(subject, excluded);
    upper.certain = std::move(lower.certain);
    return upper;
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Probe> lower = shortcut_.probeIndividuals();
    Prober* modelled = withModel(prompt_, sides_.prompt);
    if (modelled == nullptr) modelled = withModel(patient_, sides_.patient);
    std::vector<Probe> upper = (modelled != nullptr ? *modelled : exact()).probeIndividuals();
    for (std::size_t i = 0; i < upper.size(); ++i) {
      upper[i].certain = std::move(lower[i].certain);
      upper[i].equal = lower[i].equal;
    }
    return upper;
  }

 private:
  struct Strong {
    std::optional<TableauProber> prober;
    bool hasModel = false;
  };

  Prober* withModel(Strong& strong, Compiled& compiled) {
    if (!strong.prober) {
      strong.prober.emplace(compiled, job_);
      strong.hasModel = strong.prober->consistent();
    }
    return strong.hasModel ? &*strong.prober : nullptr;
  }
  Prober& exact() {
    if (!exact_) exact_.emplace(ontology_, kb_, job_);
    return *exact_;
  }

  Probe probeAbove(Subject subject, const ClassSet& excluded) {
    for (const auto& [strong, compiled] :
         {std::pair(&prompt_, &sides_.prompt), std::pair(&patient_, &sides_.patient)}) {
      Prober* prober = withModel(*strong, *compiled);
      Probe found = prober != nullptr ? prober->probe(subject, excluded) : Probe();
      if (found.verdict == Verdict::Consistent) return found;
    }
    if (!postponed_) postponed_.emplace(sides_.postponed, job_);
    Probe relaxed = postponed_->probe(subject, excluded);
    return relaxed.verdict == Verdict::Inconsistent ? relaxed : exact().probe(subject, excluded);
  }

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  Sides& sides_;
  const Job& job_;
  TableauProber shortcut_;
  Strong prompt_;
  Strong patient_;
  std::optional<TableauProber> postponed_;
  std::optional<ModelProber> exact_;
};

}  // namespace

ProberFactory makeProbers(const Ontology& ontology, const KnowledgeBase& kb, const Features& features,
                          const Job& job) {
  if (!kb.rules.empty()) return makeRuleProbers(ontology, kb, job);
  if (job.engine != EngineChoice::Auto && job.engine != EngineChoice::Tableau)
    return [&] { return std::make_unique<ModelProber>(ontology, kb, job); };
  if (!features.eventualities) {
    const auto exact = std::make_shared<Compiled>(kb);
    return [exact, &job] { return std::make_unique<TableauProber>(*exact, job); };
  }
  const auto sides = std::make_shared<Sides>(kb);
  if (job.relaxation) return [sides, &job] { return std::make_unique<TableauProber>(sides->postponed, job); };
  return
      [&ontology, &kb, sides, &job] { return std::make_unique<SandwichProber>(ontology, kb, *sides, job); };
}

}  // namespace starframe
