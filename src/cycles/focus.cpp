#include "cycles/focus.hpp"

namespace starframe {

FocusId focusAfter(const Theory& theory, FocusId current, const LinkType& link) {
  FocusId first;
  FocusId next;
  const auto consider = [&](FocusId pending) {
    first = std::min(first, pending);
    if (current.valid() && pending > current) next = std::min(next, pending);
  };
  for (const Role role : link.roles) {
    consider(theory.roles[role].witnessOf);
    for (const Phase phase : theory.roles[role].descendsTo) consider(theory.phases[phase].focus);
  }
  return next.valid() ? next : first;
}

void startFocus(const Theory& theory, FocusId focus, LinkType& link) {
  if (!focus.valid() || theory.foci[focus].hasOnePhase) return;
  std::erase_if(link.literals, [&](Lit lit) { return theory.trackedBy(lit) == focus; });
  for (const Role role : link.roles) {
    const Theory::RoleInfo& step = theory.roles[role];
    if (step.witnessOf == focus && step.to.valid())
      link.literals.push_back(holds(theory.phases[step.to].owed));
    for (const Phase phase : step.descendsTo) {
      if (theory.phases[phase].focus == focus) link.literals.push_back(holds(theory.phases[phase].owed));
    }
  }
  sortUnique(link.literals);
}

bool keepsFocus(const Theory& theory, FocusId focus, const LinkType& link) {
  if (!focus.valid()) return false;
  if (!theory.foci[focus].isOfDescents() && !containsSorted(link.roles, theory.foci[focus].witness))
    return false;
  return theory.foci[focus].hasOnePhase || std::ranges::any_of(link.literals, [&](Lit lit) {
           return isPositive(lit) && theory.is(lit, Theory::AtomKind::Owed) && theory.trackedBy(lit) == focus;
         });
}

Clause withoutFocus(const Theory& theory, FocusId focus, Clause clause) {
  for (Lit& lit : clause) {
    if (theory.trackedBy(lit) != focus) continue;
    assert(theory.is(lit, Theory::AtomKind::Owed));
    lit = withSignOf(lit, holds(theory.phases[Phase(theory.atoms[atomOf(lit)].index)].pending));
  }
  std::erase(clause, kFalse);
  return clause;
}

}  // namespace starframe
