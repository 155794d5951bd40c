#include "solve/prober.hpp"

#include <deque>
#include <mutex>
#include <optional>

#include "solve/decide.hpp"
#include "solve/model_probes.hpp"
#include "solve/strengthen.hpp"
#include "solve/tuning.hpp"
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
      : kb_(kb), names_(kb), job_(std::move(job)), extended_(withAxioms(ontology, {})) {
    job_.threads = 1;
    extended_.terms = std::make_shared<Terms>(*ontology.terms);
    for (const Axiom& axiom : ontology.axioms) {
      if (hasMeaning(terms(), axiom.term) || terms().kind(axiom.term) == Kind::Declaration)
        extended_.axioms.push_back(axiom);
    }
    size_ = extended_.axioms.size();
    anyone_ = freshLeaf(terms(), Kind::AnonymousIndividual);
  }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    const Term element = subject.individual.valid() ? kb_.individuals[subject.individual] : anyone_;
    const Decision decision = decideWith(testAssertions(terms(), kb_, element, subject.member, excluded));
    return probesOf(decision, {&element, 1}, names_).front();
  }

  std::vector<Probe> probeIndividuals() override { return probesOf(decideWith({}), kb_.individuals, names_); }

 private:
  Terms& terms() const { return *extended_.terms; }

  Decision decideWith(std::span<const Term> assertions) {
    extended_.axioms.resize(size_);
    for (const Term assertion : assertions) extended_.axioms.push_back({assertion, {}, {}});
    return decide(extended_, normalise(extended_, job_.budget), job_, true);
  }

  const KnowledgeBase& kb_;
  NameIndex names_;
  Job job_;
  Ontology extended_;
  std::size_t size_ = 0;  // without the assertions of a test
  Term anyone_;
};

// First-order knowledge bases on either side of one with eventualities.
struct Sides {
  enum class Side { Stronger, Weaker };
  struct Attempt {
    Attempt(Side which, std::function<Strengthening()> make) : side(which), compiled(std::move(make)) {}
    Side side;
    Compiled compiled;
  };

  explicit Sides(const KnowledgeBase& kb) : shortcut([&] { return Strengthening{abridged(kb), {}}; }) {
    const auto deepen = [&](unsigned steps) {
      attempts.emplace_back(Side::Stronger, [&kb, steps] { return strengthenedDemands(kb, steps); });
      attempts.emplace_back(Side::Weaker, [&kb, steps] { return Strengthening{abridged(kb, steps), {}}; });
    };
    attempts.emplace_back(Side::Stronger, [&] { return strengthenedDemands(kb); });
    deepen(tuning::prober::kFewSteps);
    attempts.emplace_back(Side::Weaker, [&] { return Strengthening{unfolded(kb), {}}; });
    deepen(tuning::prober::kManySteps);
  }

  Compiled shortcut;
  std::deque<Attempt> attempts;  // the cheapest first
};

// With eventualities, tableaux settle most tests: what a relaxation refutes is refuted, and a model of a
// strengthened knowledge base is a model. Only the gap between them needs decide().
class SandwichProber : public Prober {
 public:
  SandwichProber(const Ontology& ontology, const KnowledgeBase& kb, Sides& sides, const Job& job)
      : ontology_(ontology),
        kb_(kb),
        sides_(sides),
        job_(job),
        tableauJob_{tableauBudget_, job.statistics},
        probers_(sides.attempts.size()) {
    tableauBudget_.follow(&job.budget);
  }

  // The bounds only spare the exact test, and a tableau may take far longer on one than that test does.
  Probe probe(Subject subject, const ClassSet& excluded) override {
    Probe found;
    ClassSet certain;
    tableauBudget_.follow(&patience());
    try {
      found = shortcut().probe(subject, excluded);
      if (found.verdict != Verdict::Inconsistent) {
        certain = std::move(found.certain);
        found = probeFurther(subject, excluded);
      }
    } catch (const Interrupted&) {
      job_.budget.check();
      found = {};
      shortcut_.reset();
      for (Started& started : probers_) started.prober.reset();
    }
    tableauBudget_.follow(&job_.budget);
    if (found.verdict == Verdict::Unknown) found = exact().probe(subject, excluded);
    found.certain = std::move(certain);
    return found;
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Probe> lower = shortcut().probeIndividuals();
    std::vector<Probe> upper = modelFinder().probeIndividuals();
    for (std::size_t i = 0; i < upper.size(); ++i) {
      upper[i].certain = std::move(lower[i].certain);
      upper[i].equal = lower[i].equal;
    }
    return upper;
  }

 private:
  struct Started {
    std::optional<TableauProber> prober;
    bool usable = false;
  };

  bool isStronger(std::size_t attempt) const {
    return sides_.attempts[attempt].side == Sides::Side::Stronger;
  }

  // Nothing if that knowledge base has no model.
  Prober* proberOf(std::size_t attempt) {
    Started& started = probers_[attempt];
    if (!started.prober) {
      started.prober.emplace(sides_.attempts[attempt].compiled, tableauJob_);
      started.usable = !isStronger(attempt) || started.prober->consistent();
    }
    return started.usable ? &*started.prober : nullptr;
  }

  // A limit costs a thread, so it serves all tests that start in its first half.
  const Budget& patience() {
    const double seconds = tuning::prober::kLeastSeconds +
                           tuning::prober::kSecondsForAnAxiom * static_cast<double>(ontology_.axioms.size());
    if (patience_ && patience_->secondsLeft() > seconds / 2) return *patience_;
    return patience_.emplace(Limits{seconds, {}}, &job_.budget);
  }

  Prober& shortcut() {
    if (!shortcut_) shortcut_.emplace(sides_.shortcut, tableauJob_);
    return *shortcut_;
  }

  Prober& exact() {
    if (!exact_) exact_.emplace(ontology_, kb_, job_);
    return *exact_;
  }

  Prober& modelFinder() {
    for (std::size_t attempt = 0; attempt < probers_.size(); ++attempt) {
      Prober* prober = isStronger(attempt) ? proberOf(attempt) : nullptr;
      if (prober != nullptr) return *prober;
    }
    return exact();
  }

  // Unknown if no bound settles it.
  Probe probeFurther(Subject subject, const ClassSet& excluded) {
    for (std::size_t attempt = 0; attempt < probers_.size(); ++attempt) {
      Prober* prober = proberOf(attempt);
      if (prober == nullptr) continue;
      Probe found = prober->probe(subject, excluded);
      if (found.verdict == (isStronger(attempt) ? Verdict::Consistent : Verdict::Inconsistent)) return found;
    }
    return {};
  }

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  Sides& sides_;
  const Job& job_;
  std::optional<Budget> patience_;
  Budget tableauBudget_;  // follows patience_ during a test, and else the job's
  Job tableauJob_;
  std::optional<TableauProber> shortcut_;
  std::vector<Started> probers_;
  std::optional<ModelProber> exact_;
};

}  // namespace

ProberFactory makeProbers(const Ontology& ontology, const KnowledgeBase& kb, const Features& features,
                          const Job& job) {
  if (job.engine != EngineChoice::Auto && job.engine != EngineChoice::Tableau)
    return [&] { return std::make_unique<ModelProber>(ontology, kb, job); };
  if (!features.eventualities) {
    const auto exact = std::make_shared<Compiled>(kb);
    return [exact, &job] { return std::make_unique<TableauProber>(*exact, job); };
  }
  if (job.relaxation) {
    const auto relaxed = std::make_shared<Compiled>([&kb] { return Strengthening{unfolded(kb), {}}; });
    return [relaxed, &job] { return std::make_unique<TableauProber>(*relaxed, job); };
  }
  const auto sides = std::make_shared<Sides>(kb);
  return
      [&ontology, &kb, sides, &job] { return std::make_unique<SandwichProber>(ontology, kb, *sides, job); };
}

}  // namespace starframe
