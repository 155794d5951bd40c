// Well-founded roles, as foci. Each state p of the moves is a phase, and for each move p →r q:
//   owed(p) → ∀r.owed(q)          ∀r.owed(q) → later ⊔ ∀r.⊥
// These hold in every model when all phases are read as owed, or just those that the moves reach from some
// element. No walk of the moves is endless, so each step shortens a distance as a step on a witness role
// does, and the same traps refute it. Only descents are left to forbid, so a parent never hears of what its
// child owes.
#include <map>

#include "clauses/encoder.hpp"
#include "syntax/well_founded.hpp"

namespace starframe {

void Encoder::forbidDescents(const WellFoundedness& order, unsigned idle) {
  const std::vector<Move> moves = withFewIdleMoves(order.moves, idle);
  if (moves.empty()) return;
  const Atom later = addAtom();
  const FocusId focus = theory_.foci.add({Role(), later, false});
  std::map<State, Phase> phases;
  const auto owedAt = [&](State state) {
    Phase& phase = phases[state];
    if (!phase.valid()) {
      const Atom owed = addAtom(Theory::AtomKind::Owed, theory_.phases.size());
      phase = theory_.phases.add({focus, atomOf(kTrue), owed, {}});
    }
    return holds(theory_.phases[phase].owed);
  };
  for (const Move& move : moves) {
    budget_.check();
    const Lit handsOn = box(move.role, owedAt(move.to));
    addClause({~owedAt(move.from), handsOn});
    std::vector<Phase>& entered = theory_.roles[move.role].descendsTo;
    if (std::ranges::count(entered, phases[move.to]) > 0) continue;
    entered.push_back(phases[move.to]);
    addClause({~handsOn, holds(later), box(move.role, kFalse)});
  }
}

}  // namespace starframe
