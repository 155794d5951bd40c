#include "solve/stand_in.hpp"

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

ClassSet renumbered(std::span<const ConceptName> classes, const IdVector<ConceptName, ConceptName>& handles) {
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

class StandIn::Translator : public Solver {
 public:
  explicit Translator(const StandIn& owner) : owner_(owner), inner_(owner.solvers_()) {}

  Decision test(const Request& request, const Job& job) override {
    Request own = request;
    if (own.subject.member.valid()) own.subject.member = owner_.classes_[own.subject.member];
    if (own.subject.individual.valid()) own.subject.individual = owner_.individuals_[own.subject.individual];
    const ClassSet excluded = renumbered(request.excluded, owner_.classes_);
    own.excluded = excluded;
    Decision decision = inner_->test(own, job);
    const std::vector<Placement> found = std::exchange(decision.placements, {});
    if (decision.verdict == Verdict::Inconsistent) return decision;
    if (request.wanted == Wanted::ClassesOfSubject) {
      decision.placements.push_back(translated(found.front()));
      return decision;
    }
    for (const Individual individual : owner_.individuals_)
      decision.placements.push_back(individual.valid() ? translated(found[individual.index()]) : Placement());
    return decision;
  }

 private:
  Placement translated(const Placement& own) const {
    Placement placement{renumbered(own.certain, owner_.wholeClasses_), {}, {}};
    if (own.possible) placement.possible = renumbered(*own.possible, owner_.wholeClasses_);
    return placement;
  }

  const StandIn& owner_;
  std::unique_ptr<Solver> inner_;
};

StandIn::StandIn(const Ontology& ontology, const KnowledgeBase& whole, const Job& job)
    : job_(job),
      ontology_(withOwnTerms(ontology)),
      kb_(normalise(ontology_, job.budget)),
      features_(featuresOf(kb_)),
      classes_(renumbering(whole.classes, kb_.classes)),
      individuals_(renumbering(whole.individuals, kb_.individuals)),
      wholeClasses_(renumbering(kb_.classes, whole.classes)) {}

bool StandIn::isConsistent() const { return decide(ontology_, kb_, job_).verdict == Verdict::Consistent; }

std::unique_ptr<Solver> StandIn::solver() const {
  std::unique_lock lock(mutex_);
  if (!solvers_) solvers_ = solversOf(ontology_, kb_, features_);
  lock.unlock();
  return std::make_unique<Translator>(*this);
}

}  // namespace starframe
