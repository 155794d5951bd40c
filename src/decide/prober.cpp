#include "decide/prober.hpp"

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

struct Compiled {
  Compiled(const KnowledgeBase& source, const Budget& budget) : kb(source), rules(source, budget) {}
  const KnowledgeBase& kb;
  CompiledKnowledgeBase rules;
};

// Decides the relaxation, and keeps what it learns from one test to the next.
class TableauProber : public Prober {
 public:
  // `compiled` must outlive it.
  TableauProber(const Compiled& compiled, const Job& job)
      : kb_(compiled.kb), rules_(compiled.rules), tester_(rules_, job.budget, job.statistics) {}

  bool consistent() { return tester_.consistent(); }

  Probe probe(Subject subject, const ClassSet& excluded) override {
    std::vector<Concept> conjuncts;
    if (subject.member.valid()) conjuncts.push_back(rules_.conceptOf(subject.member));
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
    for (const Individual individual : kb_.individuals.ids()) individuals.push_back(individual);
    std::vector<Probe> probes;
    auto all = tester_.namesOf(individuals);
    if (!all) throw InternalError("the tableau refuted a consistent ontology");
    for (ElementNames& names : *all) probes.push_back(found(std::move(names)));
    return probes;
  }

 private:
  static Probe found(ElementNames names) {
    ClassSet possible = classUnion(names.certain, names.possible);
    return {Verdict::Consistent, {}, std::move(names.certain), std::move(possible)};
  }

  const KnowledgeBase& kb_;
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

// With eventualities, two tableaux settle most tests: what the relaxation refutes is refuted, and a model of
// the strengthened knowledge base is a model. Only the gap between them needs decide().
class SandwichProber : public Prober {
 public:
  SandwichProber(const Ontology& ontology, const Compiled& relaxed, const Compiled& strong, const Job& job)
      : relaxed_(relaxed, job),
        strong_(strong, job),
        strongHasModel_(strong_.consistent()),
        exact_(ontology, relaxed.kb, job) {}

  Probe probe(Subject subject, const ClassSet& excluded) override {
    Probe lower = relaxed_.probe(subject, excluded);
    if (lower.verdict == Verdict::Inconsistent) return lower;
    Probe upper = strongHasModel_ ? strong_.probe(subject, excluded) : Probe();
    if (upper.verdict != Verdict::Consistent) upper = exact_.probe(subject, excluded);
    upper.certain = std::move(lower.certain);
    return upper;
  }

  std::vector<Probe> probeIndividuals() override {
    std::vector<Probe> lower = relaxed_.probeIndividuals();
    std::vector<Probe> upper = strongHasModel_ ? strong_.probeIndividuals() : exact_.probeIndividuals();
    for (std::size_t i = 0; i < upper.size(); ++i) upper[i].certain = std::move(lower[i].certain);
    return upper;
  }

 private:
  TableauProber relaxed_;
  TableauProber strong_;
  bool strongHasModel_;
  ModelProber exact_;
};

}  // namespace

ProberFactory makeProbers(const Ontology& ontology, const KnowledgeBase& kb, const Job& job) {
  if (!kb.rules.empty()) return makeRuleProbers(ontology, kb, job);
  if (job.engine != EngineChoice::Auto && job.engine != EngineChoice::Tableau)
    return [&] { return std::make_unique<ModelProber>(ontology, kb, job); };
  if (!featuresOf(kb).eventualities) {
    const auto exact = std::make_shared<Compiled>(kb, job.budget);
    return [exact, &job] { return std::make_unique<TableauProber>(*exact, job); };
  }
  const auto relaxedKb = std::make_shared<KnowledgeBase>(unfolded(kb));
  const auto relaxed = std::make_shared<Compiled>(*relaxedKb, job.budget);
  if (job.relaxation)
    return [relaxedKb, relaxed, &job] { return std::make_unique<TableauProber>(*relaxed, job); };
  const auto strongKb = std::make_shared<KnowledgeBase>(strengthened(kb));
  const auto strong = std::make_shared<Compiled>(*strongKb, job.budget);
  return [&ontology, relaxedKb, relaxed, strongKb, strong, &job] {
    return std::make_unique<SandwichProber>(ontology, *relaxed, *strong, job);
  };
}

}  // namespace starframe
