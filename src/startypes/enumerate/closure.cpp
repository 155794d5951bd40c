#include "startypes/enumerate/closure.hpp"

#include "startypes/enumerate/core_module.hpp"
#include "support/errors.hpp"
#include "syntax/features.hpp"

namespace starframe {
namespace {

void refuseWithoutStarTypes(const KnowledgeBase& kb) {
  const Features features = featuresOf(kb);
  // A star on one property, a chain and a union are spelt out, and no concept has the role of such a path.
  bool madeUp = false;
  for (const Role role : kb.roles.roles())
    madeUp = madeUp || (!kb.roles.isDefined(role) && !kb.roles.property(role).valid());
  const char* construct = features.paths                ? "path expressions and closed properties"
                          : features.acyclicity         ? "irreflexive properties that are not simple"
                          : !kb.unionInclusions.empty() ? "ObjectPropertyUnionOf"
                          : madeUp                      ? "owl:topObjectProperty"
                                                        : nullptr;
  if (construct != nullptr)
    throw InputError(std::string("star-types are defined for SROIQ(+), without ") + construct);
}

}  // namespace

Closure::Closure(const KnowledgeBase& kb, const Budget& budget, Concept core)
    : kb_(kb), budget_(budget), concepts_(kb.concepts), core_(core.valid() ? core : Concepts::kTop) {
  refuseWithoutStarTypes(kb);
  collectAxioms();
  for (const Role role : kb.roles.roles()) roles_.push_back(role);
  if (core.valid()) keepCoreModule(kb, concepts_, core, axioms_, roles_, budget);
  std::erase_if(roles_, [&](Role role) { return kb.roles.isDefined(role); });
  collect(Concepts::kTop);
  collect(core_);
  // NOLINTNEXTLINE(modernize-loop-convert): it grows
  for (std::size_t next = 0; next < axioms_.size(); ++next) collect(axioms_[next]);
  collectSelves();
  std::ranges::sort(members_);
  pushes_.resize(concepts_.size());
}

bool Closure::isDemand(Concept c) const {
  return concepts_.kind(c) == ConceptKind::AtLeast ||
         (concepts_.kind(c) == ConceptKind::Some && !kb_.roles.isClosure(concepts_.role(c)));
}

// The paper has no assertions: they are inclusions on nominals.
void Closure::collectAxioms() {
  const auto include = [&](Concept sub, Concept super) {
    axioms_.push_back(concepts_.disjunction({negate(sub), super}));
  };
  const auto separate = [&](const std::vector<Concept>& members) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      budget_.check();
      for (std::size_t j = 0; j < i; ++j) include(members[i], negate(members[j]));
    }
  };
  for (const auto& [sub, super] : kb_.inclusions) include(sub, super);
  for (const auto& [a, b] : kb_.equivalences) {
    include(a, b);
    include(b, a);
  }
  for (const auto& members : kb_.disjointConcepts) separate(members);
  for (const auto& [individual, member] : kb_.conceptAssertions)
    include(concepts_.nominal(individual), member);
  for (const auto& [role, from, to] : kb_.roleAssertions)
    include(concepts_.nominal(from), concepts_.some(role, concepts_.nominal(to)));
  for (const auto& [a, b] : kb_.sameIndividuals) {
    include(concepts_.nominal(a), concepts_.nominal(b));
    include(concepts_.nominal(b), concepts_.nominal(a));
  }
  for (const auto& individuals : kb_.differentIndividuals) {
    std::vector<Concept> nominals;
    nominals.reserve(individuals.size());
    for (const Individual individual : individuals) nominals.push_back(concepts_.nominal(individual));
    separate(nominals);
  }
}

void Closure::push(Concept some, Role role, Concept filler) {
  pushes_.grown(negate(some)).push_back({rayRole(role), negate(filler)});
  collect(filler);
}

void Closure::collect(Concept c) {
  c = std::min(c, negate(c));
  if (seen_.grown(c)) return;
  budget_.check();
  seen_[c] = true;
  members_.push_back(c);
  for (const Concept operand : concepts_.operands(c)) collect(operand);
  if (concepts_.kind(c) != ConceptKind::Some) return;
  const Role role = concepts_.role(c);
  const Concept filler = concepts_.filler(c);
  push(c, role, filler);
  const auto isChainBelow = [&](const RoleInclusion& inclusion) {
    const bool below =
        kb_.roles.isSubRole(inclusion.super, role) || kb_.roles.isSubRole(inverse(inclusion.super), role);
    return below && inclusion.chain.size() > 1 &&
           inclusion.chain != std::vector{inclusion.super, inclusion.super};
  };
  if (std::ranges::any_of(kb_.roles.inclusions(), isChainBelow)) {
    collectRemainders(c);
  } else {
    collectTransitive(c);
  }
  if (!kb_.roles.isClosure(role)) return;
  // Condition 11: ∃Q⁺.C ⊑ ∃Q.C ⊔ ∃Q.∃Q⁺.C
  const Role base = kb_.roles.base(role);
  axioms_.push_back(
      concepts_.disjunction({negate(c), concepts_.some(base, filler), concepts_.some(base, c)}));
}

// Condition 10: ∀R.D pushes ∀S.D along each transitive S ⊑* R.
void Closure::collectTransitive(Concept some) {
  for (const Role sub : kb_.roles.subRoles(concepts_.role(some))) {
    if (kb_.roles.isTransitive(sub) && containsSorted(roles_, rayRole(sub)))
      push(some, sub, concepts_.some(sub, concepts_.filler(some)));
  }
}

// The same for chains, as in SROIQ: ∀R.D pushes what remains of it after each transition of R's automaton.
void Closure::collectRemainders(Concept some) {
  const Automaton& automaton = kb_.roles.automaton(concepts_.role(some));
  IdVector<State, Concept> remainders(automaton.states.size());
  std::vector<State> pending;
  const auto pushFrom = [&](Concept source, State state) {
    for (const auto& [role, target] : automaton.states[state].transitions) {
      if (!containsSorted(roles_, role)) continue;
      if (automaton.states[target].accepting && automaton.states[target].transitions.empty())
        remainders[target] = concepts_.filler(some);
      if (!remainders[target].valid()) {
        remainders[target] = concepts_.name(ConceptName(kb_.classes.size() + remainders_.size()));
        remainders_.push_back({some, target});
        pending.push_back(target);
      }
      push(source, role, remainders[target]);
    }
  };
  pushFrom(some, Automaton::kInitial);
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    if (automaton.states[state].accepting)
      axioms_.push_back(concepts_.disjunction({negate(concepts_.filler(some)), remainders[state]}));
    pushFrom(remainders[state], state);
  }
}

// A loop is a loop of the roles above, and takes what the element's own universal restrictions push.
void Closure::collectSelves() {
  const std::vector<Concept> members = members_;
  const std::size_t known = axioms_.size();
  for (const Concept self : members) {
    if (concepts_.kind(self) != ConceptKind::Self) continue;
    budget_.check();
    const auto isLoop = [&](Role role) {
      return kb_.roles.isSubRole(concepts_.role(self), role) ||
             kb_.roles.isSubRole(inverse(concepts_.role(self)), role);
    };
    for (const Concept member : members) {
      if (member != self && concepts_.kind(member) == ConceptKind::Self && isLoop(concepts_.role(member)))
        axioms_.push_back(concepts_.disjunction({negate(self), member}));
      for (const auto& [role, filler] : pushes_.grown(negate(member))) {
        if (isLoop(role)) axioms_.push_back(concepts_.disjunction({negate(self), member, filler}));
      }
    }
  }
  for (const Concept axiom : std::span(axioms_).subspan(known)) collect(axiom);
}

}  // namespace starframe
