// If P is well-founded, each member of C leads to a last one, in C ⊓ ¬∃P⁺.C. So where that concept is
// refuted, C is empty.

#include "proof/endless_paths.hpp"

#include "proof/ground_tableau.hpp"
#include "proof/limits.hpp"

namespace starframe::proof {

void denyEndlessPaths(Problem& problem, Absorbed& absorbed) {
  if (problem.statements.wellFounded.empty()) return;
  constexpr Ref kX = Language::kVariable;
  Language& language = problem.language;
  Derivation& derivation = problem.derivation;
  std::set<Ref> fillers{Language::kThing};
  for (std::size_t code = 0; code < language.size(); code += 2) {
    const Expression& each = language[Ref(code)];
    if (each.shape != Shape::Some && each.shape != Shape::Min) continue;
    if (!each.isLocal() && language[each.parts[0]].ofObjects && language[each.parts[1]].shape != Shape::One)
      fillers.insert(each.parts[1]);
  }
  GroundTableau tableau(problem, absorbed, {false, 2, {}, {}});
  tableau.allowWork(limits::proof::kFirstWork * limits::proof::kWorkGrowth +
                    limits::proof::kWorkPerFact * problem.statements.facts.size());
  try {
    for (const Statements::List& path : problem.statements.wellFounded) {
      for (const Ref filler : fillers) {
        const Step leads = derivation.last(path, filler);
        const Ref toLast = derivation[leads].clause.back().set;
        const Step none = tableau.refute({{kX, language.part(toLast, 1)}}, true);
        if (!none.valid()) continue;
        const Ref pick = language.make(Shape::Pick, {kX, toLast});
        const Steps steps{leads, derivation.pickMember(pick), derivation.instance(none, pick)};
        absorbed.schemas.push_back({derivation.add({Rule::Resolve, {{kX, ~filler}}, {}, steps, {}}), {}, {}});
      }
    }
  } catch (const OutOfWork&) {
    return;  // what was found so far stands
  }
}

}  // namespace starframe::proof
