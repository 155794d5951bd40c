// Saturation's guesses. They are never taken back and prove nothing: all they do is to make labels that the
// inspection may find to be a model, and so an upper bound. A bad guess only leaves work for the engines.
#include "saturate/saturator.hpp"

#include "saturate/tuning.hpp"

namespace starframe {

bool Saturator::guessChoices(Experience& experience) {
  phase_ = Phase::Guessing;
  experience_ = &experience;
  experience.failures.resize(rules_.atoms.size());
  for (const ContextId id : IdRange<ContextId>(contexts_.size())) {
    const Context& context = at(id);
    if (!context.unsatisfiable && !context.incomplete && !context.choices.empty()) wake(id);
  }
  const bool anyOpen = !woken_.empty();
  workOnWoken();
  ++experience.rounds;
  return anyOpen;
}

// One choice at a time, since its remedy may meet the others. An option that was only found to hold no longer
// counts: it may rest on the guess of a successor that has since been replaced.
void Saturator::guess() {
  std::vector<const Restriction*>& choices = context_->choices;
  if (context_->incomplete) return;
  const auto isDemand = [&](Atom option) { return rules_.atoms[option].demands; };
  while (!choices.empty() && context_->meets(*choices.back(), isDemand)) choices.pop_back();
  if (choices.empty()) return;
  const Guess picked = pickRemedy(*choices.back());
  if (picked.outward) context_->culprit = picked.remedy;
  if (picked.remedy.valid()) {
    derive(picked.remedy);
  } else {
    context_->incomplete = true;
  }
}

// Only where the contradiction arose, and not in all the contexts above.
void Saturator::blame() {
  const auto isEmpty = [&](const Successor& successor) { return at(successor.target).unsatisfiable; };
  if (std::ranges::none_of(context_->successors, isEmpty)) ++experience_->failures[context_->culprit];
}

// A class that is guessed is a candidate that another model has to rule out. So classes come last, and for
// the subjects the rounds take turns between the best two.
Saturator::Guess Saturator::pickRemedy(const Restriction& choice) {
  const Atom afterClasses = HornRules::atomOf(ConceptName(kb_.classes.size()));
  std::vector<Guess> guesses;
  for (const Atom remedy : choice.remedies) {
    budget_.check();
    const std::optional<Guess> tried = tryOut(remedy);
    if (!tried) continue;
    if (remedy >= afterClasses && tried->failures == 0) return *tried;
    guesses.push_back(*tried);
    if (guesses.size() == tuning::guesses::kEnoughTried) break;
  }
  if (guesses.empty()) return {};
  std::ranges::sort(guesses);
  const bool isSubject = context_->individual || id_.index() < afterClasses.index();
  if (!isSubject || guesses.size() == 1 || guesses[1].failures > 0) return guesses[0];
  return guesses[experience_->rounds % 2];
}

// Tries it in this context alone, with what its own context has found, and takes it back. Nothing if it does
// harm at once.
std::optional<Saturator::Guess> Saturator::tryOut(Atom remedy) {
  derive(remedy);
  if (ofAtom_[remedy].valid()) {
    for (const Atom atom : at(ofAtom_[remedy]).label) derive(atom);
  }
  bool harmless = true;
  bool outward = false;
  for (std::size_t next = 0; next < derived_.size() && harmless; ++next) {
    const HornRules::Consequences& rules = rules_.atoms[derived_[next]];
    for (const Atom atom : rules.implied) derive(atom);
    if (!rules.pairs.empty()) applyPairs(rules.pairs);
    outward = outward || rules.sends || !rules.restrictions.empty();
    harmless =
        !holds(kBottom) && std::ranges::none_of(rules.restrictions, [&](const Restriction& restriction) {
          if (restriction.type == Restriction::Type::Choice) return restriction.options.empty();
          if (restriction.type == Restriction::Type::AtMost) return exceeds(restriction);
          return restriction.type == Restriction::Type::Nominal;
        });
  }
  for (const Atom atom : derived_) stamps_[atom] = 0;
  const Guess tried{experience_->failures[remedy], outward, derived_.size(), remedy};
  derived_.clear();
  return harmless ? std::optional(tried) : std::nullopt;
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
