// Axioms as clauses. A clause with a negative literal costs nothing where that atom is false, so one
// without is given one where possible: this is absorption.
#include <bit>

#include "clauses/encoder.hpp"
#include "clauses/tuning.hpp"
#include "syntax/acyclicity.hpp"
#include "syntax/role_unions.hpp"

namespace starframe {

void Encoder::encodeAxioms() {
  for (const auto& [sub, super] : kb_.inclusions) require({negate(sub), super});
  for (const auto& [a, b] : kb_.equivalences) {
    require({negate(a), b});
    require({negate(b), a});
  }
  for (const auto& members : kb_.disjointConcepts) encodeDisjoint(members);
  for (const auto& [individual, member] : orientedAssertions()) {
    budget_.check();
    addGroundClause({{individual, encode(member)}});
  }
  encodeUnions();
  encodeKeys();
  if (theory_.nominals.empty()) addIndividual();  // a domain is never empty
}

// a: ∃Q⁺.{b} says the same as b: ∃(Q⁻)⁺.{a}. If Q is functional both ways, a forest sees that the paths from
// one individual are one line, but not that those into one are. So all such assertions on Q take the
// direction in which they have fewer starts, however they are worded.
std::vector<ConceptAssertion> Encoder::orientedAssertions() {
  Concepts& store = theory_.concepts;
  std::vector<ConceptAssertion> assertions = kb_.conceptAssertions;
  std::vector<ConceptAssertion*> paths;
  std::map<Role, std::set<Individual>> starts;
  for (ConceptAssertion& assertion : assertions) {
    const Concept c = assertion.member;
    if (store.kind(c) != ConceptKind::Some || store.kind(store.filler(c)) != ConceptKind::Nominal ||
        !kb_.roles.isClosure(store.role(c)))
      continue;
    const Role base = kb_.roles.base(store.role(c));
    if (!isFunctional(base) || !isFunctional(inverse(base))) continue;
    paths.push_back(&assertion);
    starts[store.role(c)].insert(assertion.individual);
    starts[inverse(store.role(c))].insert(store.individual(store.filler(c)));
  }
  for (ConceptAssertion* path : paths) {
    const Role back = inverse(store.role(path->member));
    if (starts[back].size() < starts[inverse(back)].size())
      *path = {store.individual(store.filler(path->member)),
               store.some(back, store.nominal(path->individual))};
  }
  return assertions;
}

// Each element decides the obstacles, so that a frame can say which role of a union a pair gets.
void Encoder::encodeUnions() {
  for (const auto& [sub, super] : eliminateRoleUnions(kb_, theory_.concepts, budget_))
    require({negate(sub), super});
  for (const Concept c : obstacleConcepts(kb_)) {
    theory_.decided[c] = encode(c);
    const bool cheaper = cost(c) < cost(negate(c));
    addClause({encode(cheaper ? c : negate(c)), encode(cheaper ? negate(c) : c)});
  }
}

// The knowledge base says this of its own nominals, but not of those that are made later.
void Encoder::forbidLoopsThroughNominals() {
  if (kb_.irreflexive.empty()) return;
  for (const Individual target : rayTargets_) {
    if (neverReturning_.contains(target)) continue;
    neverReturning_.insert(target);
    addGroundClause({{target, encode(neverReturns(target, kb_.irreflexive, theory_.concepts))}});
  }
}

void Encoder::encodeKeys() {
  for (const Key& key : kb_.keys) {
    const Lit outside = encode(negate(key.domain));
    theory_.keys.push_back({outside, decltype(Theory::KeyInfo::markers)(key.roles.size())});
  }
  for (const Individual individual : IdRange<Individual>(kb_.keys.empty() ? 0 : kb_.individuals.size()))
    markKeyValues(individual, false);
}

// c: ∀R⁻.marker, for a role R of a key. Unless `always`, only where R is not simple.
void Encoder::markKeyValues(Individual value, bool always) {
  for (std::size_t key = 0; key < kb_.keys.size(); ++key) {
    for (std::size_t position = 0; position < kb_.keys[key].roles.size(); ++position) {
      const Role role = kb_.keys[key].roles[position];
      if ((!always && kb_.roles.isSimple(role)) || marked_.contains({key, position, value})) continue;
      budget_.check();
      marked_.emplace(key, position, value);
      const Atom marker = addAtom();
      theory_.keys[key].markers[position].emplace(marker, value);
      addGroundClause({{value, all(inverse(role), holds(marker))}});
    }
  }
}

void Encoder::require(std::vector<Concept> disjuncts) {
  budget_.check();
  Concepts& store = theory_.concepts;
  const Concept whole = store.disjunction(std::move(disjuncts));
  if (store.kind(whole) == ConceptKind::And) {
    for (const Concept operand : store.operands(whole)) require({operand});
    return;
  }
  disjuncts = {whole};
  if (store.kind(whole) == ConceptKind::Or)
    disjuncts.assign(store.operands(whole).begin(), store.operands(whole).end());
  const auto isGuard = [&](Concept c) {
    return store.kind(c) == ConceptKind::NotName || store.kind(c) == ConceptKind::NotNominal;
  };
  Clause clause;
  if (disjuncts.size() > 1 && std::ranges::none_of(disjuncts, isGuard)) {
    const auto isAbsorbed = [&](Concept c) { return isTrigger(negate(c)); };
    for (const Concept c : disjuncts) {
      if (isAbsorbed(c)) clause.push_back(~trigger(negate(c)));
    }
    std::erase_if(disjuncts, isAbsorbed);
  }
  disjunction(std::move(disjuncts), std::move(clause));
}

// Many members are told apart by the bits of their positions, which takes n log n clauses.
void Encoder::encodeDisjoint(const std::vector<Concept>& members) {
  if (members.size() <= tuning::encoder_axioms::kPairwiseUpTo) {
    for (std::size_t i = 0; i < members.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) require({negate(members[i]), negate(members[j])});
    }
    return;
  }
  std::vector<Atom> bits(std::bit_width(members.size()));
  for (Atom& bit : bits) bit = addAtom();
  for (std::size_t i = 0; i < members.size(); ++i) {
    budget_.check();
    const Lit outside = isTrigger(members[i]) ? ~trigger(members[i]) : encode(negate(members[i]));
    for (std::size_t bit = 0; bit < bits.size(); ++bit)
      addClause({outside, ((i >> bit) & 1U) != 0 ? holds(bits[bit]) : fails(bits[bit])});
  }
}

// Whether Horn clauses can detect the concept.
bool Encoder::isTrigger(Concept c) {
  if (isTrigger_.grown(c) == 0) {
    const ConceptKind kind = theory_.concepts.kind(c);
    const bool detectable = kind == ConceptKind::Top || kind == ConceptKind::Name ||
                            kind == ConceptKind::Nominal || kind == ConceptKind::Self ||
                            kind == ConceptKind::And || kind == ConceptKind::Or || kind == ConceptKind::Some;
    const bool result = detectable && std::ranges::all_of(theory_.concepts.operands(c), [&](Concept operand) {
                          return isTrigger(operand);
                        });
    isTrigger_.grown(c) = result ? 1 : -1;
  }
  return isTrigger_[c] > 0;
}

// A positive literal that the concept implies. ∃R.C ⊑ X is written as C ⊑ ∀R⁻.X.
Lit Encoder::trigger(Concept c) {
  if (triggers_.grown(c).valid()) return triggers_[c];
  const Concepts& store = theory_.concepts;
  if (store.operands(c).empty()) return ~encode(negate(c));
  const Lit lit = holds(addAtom());
  Clause parts;
  for (const Concept operand : store.operands(c)) parts.push_back(~trigger(operand));
  if (store.kind(c) == ConceptKind::And) {
    parts.push_back(lit);
    addClause(std::move(parts));
  } else if (store.kind(c) == ConceptKind::Or) {
    for (const Lit part : parts) addClause({part, lit});
  } else {
    addClause({parts[0], all(inverse(store.role(c)), lit)});
    if (parts[0] == kFalse) domains_.grown(store.role(c)).push_back(lit);
  }
  return triggers_.grown(c) = lit;
}

}  // namespace starframe
