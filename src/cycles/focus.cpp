#include "cycles/focus.hpp"

namespace starframe {

FocusId focusAfter(const Theory& theory, FocusId current, const LinkType& link) {
  FocusId first;
  FocusId next;
  for (const Role role : link.roles) {
    const FocusId pending = theory.roles[role].witnessOf;
    first = std::min(first, pending);
    if (current.valid() && pending > current) next = std::min(next, pending);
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
  }
  sortUnique(link.literals);
}

bool keepsFocus(const Theory& theory, FocusId focus, const LinkType& link) {
  if (!focus.valid() || !containsSorted(link.roles, theory.foci[focus].witness)) return false;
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
  return clause;
}

}  // namespace starframe
