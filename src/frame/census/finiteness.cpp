// Nothing here asks how the ontology is worded. A witness path is finite whatever its role is like. That it
// is also the only path, or that all of some class lies on it, is for the forests to find out from the
// clauses.
#include "frame/census/finiteness.hpp"

namespace starframe {
namespace {

class FiniteSets {
 public:
  explicit FiniteSets(Encoder& encoder)
      : encoder_(encoder),
        theory_(encoder.theory()),
        demands_(theory_.demands.begin(), theory_.demands.end()),
        limits_(theory_.limits.begin(), theory_.limits.end()),
        eventualities_(theory_.eventualities.begin(), theory_.eventualities.end()) {}

  Lit fresh() { return holds(encoder_.addAtom()); }

  //   a₁: set  …  aₙ: set          set ⊑ {a₁} ⊔ … ⊔ {aₙ}
  // Without the second, each cell has a twin in the set. But new nominals are costly, so it is said only
  // where they are nominals already, or where a path is followed backwards and has to end at one of them.
  Lit ofIndividuals(std::span<const Individual> individuals, bool startsPaths) {
    const Lit set = fresh();
    for (const Individual individual : individuals) encoder_.addGroundClause({{individual, set}});
    const auto isRetraced = [&](const Eventuality& eventuality) {
      return isLimited(inverse(eventuality.base));
    };
    const auto isNominal = [&](Individual individual) { return encoder_.rayTargets().contains(individual); };
    const bool endsPaths = startsPaths && std::ranges::any_of(eventualities_, isRetraced);
    if (!endsPaths && !std::ranges::all_of(individuals, isNominal)) return set;
    Clause among{~set};
    for (const Individual individual : individuals) among.push_back(encoder_.nominal(individual));
    encoder_.addClause(std::move(among));
    return set;
  }

  // Each element adds finitely many, so `to` is finite if `from` is.
  //   from ⊓ ≤n R.C ⊑ ∀R.(¬C ⊔ to)          from ⊓ ≥n R.C ⊑ ≥n R.(C ⊓ to)
  void addNeighbours(Lit from, Lit to) {
    for (const Limit& limit : limits_)
      encoder_.addClause({~from, fails(limit.atom), encoder_.box(limit.role, either(limit.exempt, to))});
    for (const Demand& demand : demands_) {
      if (theory_.roles[demand.role].witnessOf.valid() || encoder_.isFunctional(demand.role)) continue;
      const Lit chosen = fresh();
      encoder_.addClause({~chosen, demand.filler});
      encoder_.addClause({~chosen, to});
      encoder_.addClause({~from, fails(demand.atom), encoder_.demand(demand.count, demand.role, chosen)});
    }
  }

  void addPaths(Lit from, Lit to) {
    for (const Eventuality& eventuality : eventualities_) addPaths(eventuality, from, to);
  }

 private:
  // For each element of `from` that has ∃Q⁺.C, take one shortest path to a C, unless that is a loop. `leaves`
  // holds where a step of one of these paths starts, and `reached` where one ends.
  //   from ⊓ ∃Q⁺.C ⊑ leaves         leaves ⊑ ∃Q⁺.C ⊓ ∃Q.reached ⊓ (from ⊔ reached)
  //   reached ⊑ to ⊓ ∃Q⁻.leaves ⊓ (C ⊔ leaves)
  // Some element is both reached and a C, which a demand on a fresh role says.
  void addPaths(const Eventuality& eventuality, Lit from, Lit to) {
    const Lit leaves = fresh();
    const Lit reached = fresh();
    for (const Lit excuse : {loopOf(eventuality.base), eventuality.goal})
      encoder_.addClause({~from, fails(eventuality.pending), leaves, excuse});
    encoder_.addClause({~leaves, holds(eventuality.pending)});
    encoder_.addClause({~leaves, from, reached});
    encoder_.addClause({~reached, to});
    encoder_.addClause({~reached, eventuality.goal, leaves});
    if (isLimited(eventuality.base) || isLimited(inverse(eventuality.base)))
      encoder_.addClause({~leaves, encoder_.demand(1, eventuality.base, reached)});
    addOnlyStep(leaves, eventuality.base, reached);
    addOnlyStep(reached, inverse(eventuality.base), leaves);
    const Lit last = fresh();
    encoder_.addClause({~last, reached});
    encoder_.addClause({~last, eventuality.goal});
    encoder_.addClause({~leaves, encoder_.demand(1, encoder_.addJump(Role()), last)});
  }

  // Given here ⊑ ∃R.there. If a limit ≤1 S.D above R counts that neighbour, it counts no other:
  //   here ⊓ ≤1 S.D ⊑ ∀S.(¬D ⊔ there) ⊔ ∃R.(there ⊓ ¬D) ⊔ ∃S.Self
  // Unlike the limit, the box also holds for the rays that end in a nominal.
  void addOnlyStep(Lit here, Role role, Lit there) {
    for (const Limit& limit : limits_) {
      if (limit.count > 1 || !theory_.isSubRole(role, limit.role)) continue;
      Clause clause{~here, fails(limit.atom), encoder_.box(limit.role, either(limit.exempt, there)),
                    loopOf(limit.role)};
      if (limit.exempt != kFalse) {
        const Lit uncounted = fresh();
        encoder_.addClause({~uncounted, there});
        encoder_.addClause({~uncounted, limit.exempt});
        clause.push_back(encoder_.demand(1, role, uncounted));
      }
      encoder_.addClause(std::move(clause));
    }
  }

  bool isLimited(Role role) const {
    return std::ranges::any_of(limits_,
                               [&](const Limit& limit) { return theory_.isSubRole(role, limit.role); });
  }
  // Where loops count as neighbours they need no case of their own.
  Lit loopOf(Role role) const {
    return theory_.roles[role].proper ? holds(theory_.roles[role].self) : kFalse;
  }
  Lit either(Lit a, Lit b) {
    if (a == kFalse) return b;
    const Lit lit = fresh();
    encoder_.addClause({~lit, a, b});
    return lit;
  }

  Encoder& encoder_;
  const Theory& theory_;
  const std::vector<Demand> demands_;
  const std::vector<Limit> limits_;
  const std::vector<Eventuality> eventualities_;
};

}  // namespace

std::vector<FirstStep> demandFirstSteps(Encoder& encoder) {
  std::vector<FirstStep> steps;
  const Theory& theory = encoder.theory();
  for (const EventualityId id : theory.eventualities.ids()) {
    const Eventuality eventuality = theory.eventualities[id];
    const Lit next = holds(encoder.addAtom());
    encoder.addClause({~next, eventuality.goal, holds(eventuality.pending)});
    const Theory::RoleInfo& base = theory.roles[eventuality.base];
    const Lit loop = base.proper ? holds(base.self) : kFalse;
    const Lit demand = encoder.demand(1, eventuality.base, next);
    encoder.addClause({fails(eventuality.pending), demand, loop});
    steps.push_back({atomOf(demand), eventuality.goal});
  }
  return steps;
}

Lit markFinite(Encoder& encoder, std::span<const Individual> starts, std::span<const Widening> widenings) {
  FiniteSets sets(encoder);
  Lit set = sets.ofIndividuals(starts, !widenings.empty() && widenings[0] == Widening::Paths);
  for (const Widening widening : widenings) {
    const Lit wider = sets.fresh();
    encoder.addClause({~set, wider});
    if (widening == Widening::Neighbours) {
      sets.addNeighbours(set, wider);
    } else {
      sets.addPaths(set, wider);
    }
    set = wider;
  }
  return set;
}

}  // namespace starframe
