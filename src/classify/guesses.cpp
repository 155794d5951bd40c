// Saturation's guesses. They are never taken back and prove nothing: all they do is to make labels that the
// inspection may find to be a model, and so an upper bound. A bad guess only leaves work for the engines.
#include "classify/saturator.hpp"

namespace starframe {

bool Saturator::guessChoices(std::size_t variant) {
  phase_ = Phase::Guessing;
  variant_ = variant;
  for (const ContextId id : IdRange<ContextId>(contexts_.size())) {
    const Context& context = at(id);
    const auto isMet = [&](const Restriction* choice) { return context.meets(*choice); };
    if (!context.unsatisfiable && !context.incomplete && !std::ranges::all_of(context.choices, isMet))
      wake(id);
  }
  const bool anyOpen = !woken_.empty();
  workOnWoken();
  return anyOpen;
}

// One choice at a time, since its remedy may meet the others.
void Saturator::guess() {
  std::vector<const Restriction*>& choices = context_->choices;
  if (context_->incomplete) return;
  while (!choices.empty() && context_->meets(*choices.back())) choices.pop_back();
  if (choices.empty()) return;
  const Atom remedy = pickRemedy(*choices.back());
  if (remedy.valid()) {
    derive(remedy);
  } else {
    context_->incomplete = true;
  }
}

// A class that is guessed is a candidate that another model has to rule out. So classes come last, and each
// variant takes the next of those that seem harmless.
Atom Saturator::pickRemedy(const Restriction& choice) {
  const Atom afterClasses = HornRules::atomOf(ConceptName(kb_.classes.size()));
  std::vector<Atom> classes;
  for (const Atom remedy : choice.remedies) {
    budget_.check();
    const bool harmless = seemsHarmless(remedy);
    if (!harmless) continue;
    if (remedy >= afterClasses || classes.size() == variant_) return remedy;
    classes.push_back(remedy);
  }
  return classes.empty() ? Atom() : classes[variant_ % classes.size()];
}

// Tries it in this context alone, with what its own context has found, and takes it back.
bool Saturator::seemsHarmless(Atom remedy) {
  derive(remedy);
  if (ofAtom_[remedy].valid()) {
    for (const Atom atom : at(ofAtom_[remedy]).label) derive(atom);
  }
  bool harmless = true;
  for (std::size_t next = 0; next < derived_.size() && harmless; ++next) {
    const HornRules::Consequences& rules = rules_.atoms[derived_[next]];
    for (const Atom atom : rules.implied) derive(atom);
    if (!rules.pairs.empty()) applyPairs(rules.pairs);
    harmless =
        !holds(kBottom) && std::ranges::none_of(rules.restrictions, [&](const Restriction& restriction) {
          if (restriction.type == Restriction::Type::Choice) return restriction.options.empty();
          if (restriction.type == Restriction::Type::AtMost) return exceeds(restriction);
          return restriction.type == Restriction::Type::Nominal;
        });
  }
  for (const Atom atom : derived_) stamps_[atom] = 0;
  derived_.clear();
  return harmless;
}

bool Saturator::exceeds(const Restriction& atMost) const {
  std::uint64_t room = atMost.count;
  const auto counts = [&](const auto& neighbour) {
    return neighbour.edge->has(atMost.role) && (*this)[neighbour.target].has(atMost.maybe);
  };
  for (const Successor& successor : context_->successors) {
    if (!counts(successor)) continue;
    if (successor.count > room) return true;
    room -= successor.count;
  }
  return std::cmp_greater(std::ranges::count_if(context_->links, counts), room);
}

}  // namespace starframe
