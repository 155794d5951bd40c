// Before any guess, every label is a lower bound. A label that the inspection accepts is an upper bound, also
// after guesses and in the strengthened knowledge base.
//
// Rules bind only named individuals. So with rules, classes are saturated without the assertions, and the
// inspection then accepts only a tree in which no element is an individual or has an edge to one. Put beside
// a model of the whole, such a tree changes nothing that is true of an individual, so the rules still hold.
// owl:topObjectProperty gives every element an edge to an individual, also if only a rule uses it.
#include "questions/classify/horn_bounds.hpp"

#include <algorithm>

#include "questions/tuning.hpp"
#include "saturate/inspection.hpp"
#include "solve/strengthen.hpp"

namespace starframe {
namespace {

class Bounder {
 public:
  Bounder(const KnowledgeBase& kb, const Features& features, Subjects subjects, const Job& job)
      : kb_(kb),
        features_(features),
        ofClasses_(subjects == Subjects::Classes),
        withAssertions_(!ofClasses_ || (features.nominals && kb.rules.empty())),
        job_(job) {
    bounds_.entries.resize(ofClasses_ ? kb.classes.size() + 1 : kb.individuals.size());
  }

  HornBounds run() && {
    narrow(kb_, nullptr);
    if (features_.goals && !finished()) {
      const Strengthening strong = strengthenedDemands(kb_);
      narrow(strong.kb, &strong);
    }
    job_.statistics.add("saturation.settled", bounds_.entries.size() - unsettled());
    return std::move(bounds_);
  }

 private:
  std::size_t unsettled() const {
    return bounds_.entries.size() -
           static_cast<std::size_t>(std::ranges::count_if(bounds_.entries, &Membership::settled));
  }
  bool finished() const {
    return bounds_.consistency == Verdict::Inconsistent || (!kb_.rules.empty() && !ofClasses_) ||
           job_.finite || unsettled() == 0;
  }

  void narrow(const KnowledgeBase& kb, const Strengthening* strong) {
    const HornRules rules = compileHornRules(kb, withAssertions_, job_.budget);
    std::size_t before = SIZE_MAX;
    for (Experience experience; experience.rounds < tuning::horn_bounds::kRounds;) {
      Saturator saturator(kb, rules, job_.budget);
      saturator.saturate(ofClasses_);
      if (experience.rounds == 0) {
        if (strong == nullptr) readLowerBounds(saturator);
        if (finished()) return;
        readUpperBounds(kb, rules, saturator, strong);
      }
      // With eventualities, the guesses are made in the strengthened knowledge base.
      const bool guesses = !finished() && (strong != nullptr || !features_.goals);
      const bool guessed = guesses && saturator.guessChoices(experience);
      job_.statistics.add("saturation.contexts", saturator.size());
      if (!guessed) return;
      readUpperBounds(kb, rules, saturator, strong);
      const std::size_t left = unsettled();
      if (left < tuning::horn_bounds::kFewTests || left > before - before / 4) return;
      before = left;
    }
  }

  ContextId contextOf(std::size_t entry, const Saturator& saturator, const Strengthening* strong) const {
    if (!ofClasses_) return saturator.individuals()[Individual(entry)];
    if (entry == kb_.classes.size()) return ContextId(HornRules::kTop.index());
    const ConceptName name(entry);
    return ContextId(HornRules::atomOf(strong != nullptr ? strong->demands[name] : name).index());
  }

  const ClassSet& classesIn(const Context& context) {
    const Atom first = HornRules::atomOf(ConceptName(0));
    const Atom end = HornRules::atomOf(ConceptName(kb_.classes.size()));
    classes_.clear();
    for (const Atom atom : context.label) {
      if (atom >= end) break;
      classes_.emplace_back(atom.index() - first.index());
    }
    return classes_;
  }

  void readLowerBounds(const Saturator& saturator) {
    const auto isEmpty = [&](ContextId id) { return saturator[id].unsatisfiable; };
    if (isEmpty(ContextId(HornRules::kTop.index())) ||
        std::ranges::any_of(saturator.individuals(), isEmpty)) {
      bounds_.consistency = Verdict::Inconsistent;
      return;
    }
    for (std::size_t i = 0; i < bounds_.entries.size(); ++i) {
      const Context& context = saturator[contextOf(i, saturator, nullptr)];
      if (context.unsatisfiable) {
        bounds_.entries[i].state = Membership::State::Unsatisfiable;
      } else {
        bounds_.entries[i].known = classesIn(context);
      }
    }
  }

  void readUpperBounds(const KnowledgeBase& kb, const HornRules& rules, Saturator& saturator,
                       const Strengthening* strong) {
    const Inspection inspection = inspect(kb, rules, saturator, job_.budget);
    if (inspection.individualsHold) bounds_.consistency = Verdict::Consistent;
    if (!ofClasses_ && !inspection.individualsHold) return;
    for (std::size_t i = 0; i < bounds_.entries.size(); ++i) {
      Membership& entry = bounds_.entries[i];
      const ContextId id = contextOf(i, saturator, strong);
      if (entry.settled() || saturator[id].unsatisfiable || inspection.doubtful[id]) continue;
      const ClassSet& possible = classesIn(saturator[id]);
      entry.bound(possible == entry.known ? ClassSet() : possible);
      if (kb_.individuals.empty() && kb_.rules.empty()) bounds_.consistency = Verdict::Consistent;
    }
  }

  const KnowledgeBase& kb_;
  const Features& features_;
  bool ofClasses_;
  bool withAssertions_;
  const Job& job_;
  HornBounds bounds_;
  ClassSet classes_;
};

}  // namespace

HornBounds hornBounds(const KnowledgeBase& kb, const Features& features, Subjects subjects, const Job& job) {
  return Bounder(kb, features, subjects, job).run();
}

}  // namespace starframe
