#include "solve/stand_in.hpp"

#include "solve/decide.hpp"
#include "syntax/normalise.hpp"

namespace starframe {
namespace {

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

Ontology withOwnTerms(Ontology ontology) {
  ontology.terms = std::make_shared<Terms>(*ontology.terms);
  return ontology;
}

}  // namespace

class StandIn::Translator : public Prober {
 public:
  explicit Translator(const StandIn& owner) : owner_(owner), inner_(owner.probers_()) {}

  Probe probe(Subject subject, const ClassSet& excluded) override {
    if (subject.member.valid()) subject.member = owner_.classes_[subject.member];
    if (subject.individual.valid()) subject.individual = owner_.individuals_[subject.individual];
    return translated(inner_->probe(subject, renumbered(excluded, owner_.classes_)));
  }

  std::vector<Probe> probeIndividuals() override {
    const std::vector<Probe> own = inner_->probeIndividuals();
    std::vector<Probe> probes;
    for (const Individual individual : owner_.individuals_)
      probes.push_back(individual.valid() ? translated(own[individual.index()]) : Probe());
    return probes;
  }

 private:
  Probe translated(Probe probe) const {
    probe.certain = renumbered(probe.certain, owner_.wholeClasses_);
    probe.possible = renumbered(probe.possible, owner_.wholeClasses_);
    probe.equal = {};
    return probe;
  }

  const StandIn& owner_;
  std::unique_ptr<Prober> inner_;
};

StandIn::StandIn(const Ontology& ontology, const KnowledgeBase& whole, const Job& job)
    : job_(job),
      ontology_(withOwnTerms(ontology)),
      kb_(normalise(ontology_, job.budget)),
      classes_(renumbering(whole.classes, kb_.classes)),
      individuals_(renumbering(whole.individuals, kb_.individuals)),
      wholeClasses_(renumbering(kb_.classes, whole.classes)) {}

bool StandIn::isConsistent() const { return decide(ontology_, kb_, job_).verdict == Verdict::Consistent; }

std::unique_ptr<Prober> StandIn::prober() const {
  std::unique_lock lock(mutex_);
  if (!probers_) probers_ = makeProbers(ontology_, kb_, featuresOf(kb_), job_);
  lock.unlock();
  return std::make_unique<Translator>(*this);
}

}  // namespace starframe
