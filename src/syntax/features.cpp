#include "syntax/features.hpp"

#include "syntax/well_founded.hpp"

namespace starframe {
namespace {

std::vector<Concept> conceptsOfAxioms(const KnowledgeBase& kb) {
  std::vector<Concept> required;
  for (const auto& [sub, super] : kb.inclusions) required.insert(required.end(), {negate(sub), super});
  for (const auto& [a, b] : kb.equivalences) required.insert(required.end(), {a, b, negate(a), negate(b)});
  for (const auto& members : kb.disjointConcepts) {
    for (const Concept member : members) required.push_back(negate(member));
  }
  for (const auto& assertion : kb.conceptAssertions) required.push_back(assertion.member);
  for (const Key& key : kb.keys) required.push_back(negate(key.domain));
  return required;
}

void addRoleFeatures(const KnowledgeBase& kb, Features& features) {
  for (const Role role : kb.roles.roles()) {
    features.closure |= kb.roles.isClosure(role) || kb.roles.isClosed(role);
    features.paths |= kb.roles.isClosed(role);
  }
  for (const WellFoundedness& order : kb.wellFounded) features.idleMoves |= hasIdleMoves(order.moves);
  features.acyclicity = !kb.irreflexive.empty();
  for (const Irreflexivity& irreflexivity : kb.irreflexive) {
    for (const Move& move : irreflexivity.moves) features.inverses |= isInverse(move.role);
  }
  for (const auto& [chain, super] : kb.roles.inclusions()) {
    (chain.size() == 1                    ? features.hierarchy
     : chain == std::vector{super, super} ? features.transitivity
                                          : features.chains) = true;
    for (const Role role : chain) features.inverses |= isInverse(role) != isInverse(super);
  }
  for (const auto& [a, b] : kb.disjointRoles) features.inverses |= isInverse(a) != isInverse(b);
}

template <class Visit>
void forEachLetter(const Automaton& automaton, Visit visit) {
  for (const Automaton::Node& state : automaton.states) {
    for (const auto& [role, target] : state.transitions) visit(role);
  }
}

}  // namespace

std::vector<Concept> requiredConcepts(const KnowledgeBase& kb) {
  std::vector<Concept> required;
  IdVector<Concept, bool> seen(kb.concepts.size());
  for (std::vector<Concept> pending = conceptsOfAxioms(kb); !pending.empty();) {
    const Concept c = pending.back();
    pending.pop_back();
    if (seen[c]) continue;
    seen[c] = true;
    required.push_back(c);
    const ConceptKind kind = kb.concepts.kind(c);
    // ≤n R.C is met by making neighbours ¬C.
    for (const Concept operand : kb.concepts.operands(c))
      pending.push_back(kind == ConceptKind::AtMost ? negate(operand) : operand);
    if (kind != ConceptKind::Some || !kb.roles.isPath(kb.concepts.role(c))) continue;
    forEachLetter(kb.roles.definition(kb.concepts.role(c)), [&](Role role) {
      if (kb.roles.isTest(role)) pending.push_back(kb.tests.at(role));
    });
  }
  return required;
}

Features featuresOf(const KnowledgeBase& kb) {
  Features features;
  addRoleFeatures(kb, features);
  for (const Concept c : requiredConcepts(kb)) {
    const ConceptKind kind = kb.concepts.kind(c);
    features.nominals |= kind == ConceptKind::Nominal;
    features.self |= kind == ConceptKind::Self || kind == ConceptKind::NotSelf;
    features.counting |= kind == ConceptKind::AtLeast || kind == ConceptKind::AtMost;
    features.data |= kind >= ConceptKind::DataAtLeast;
    if (kind != ConceptKind::Self && (kind < ConceptKind::Some || kind > ConceptKind::AtMost)) continue;
    const Role role = kb.concepts.role(c);
    const bool makesEdges = kind != ConceptKind::All && kind != ConceptKind::AtMost;
    features.goals |= makesEdges && kb.roles.isDefined(role) && !kb.roles.isTest(role);
    if (kb.roles.isPath(role)) {
      features.closure = true;
      features.paths = true;
      forEachLetter(kb.roles.automaton(role), [&](Role step) { features.inverses |= isInverse(step); });
    } else {
      features.inverses |= isInverse(role);
    }
  }
  features.eventualities = features.goals || !kb.wellFounded.empty();
  return features;
}

}  // namespace starframe
