#include "syntax/features.hpp"

namespace starframe {
namespace {

std::vector<Concept> requiredConcepts(const KnowledgeBase& kb) {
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
  for (const Role role : kb.roles.roles()) features.closure |= kb.roles.isClosure(role);
  for (const auto& [chain, super] : kb.roles.inclusions()) {
    (chain.size() == 1                    ? features.hierarchy
     : chain == std::vector{super, super} ? features.transitivity
                                          : features.chains) = true;
    for (const Role role : chain) features.inverses |= isInverse(role) != isInverse(super);
  }
  for (const auto& [a, b] : kb.disjointRoles) features.inverses |= isInverse(a) != isInverse(b);
}

}  // namespace

Features featuresOf(const KnowledgeBase& kb) {
  Features features;
  addRoleFeatures(kb, features);
  IdVector<Concept, bool> seen(kb.concepts.size());
  for (std::vector<Concept> pending = requiredConcepts(kb); !pending.empty();) {
    const Concept c = pending.back();
    pending.pop_back();
    if (seen[c]) continue;
    seen[c] = true;
    const ConceptKind kind = kb.concepts.kind(c);
    features.nominals |= kind == ConceptKind::Nominal;
    features.self |= kind == ConceptKind::Self || kind == ConceptKind::NotSelf;
    features.counting |= kind == ConceptKind::AtLeast || kind == ConceptKind::AtMost;
    features.data |= kind >= ConceptKind::DataAtLeast;
    features.eventualities |= kind == ConceptKind::Some && kb.roles.isClosure(kb.concepts.role(c));
    features.inverses |=
        kind >= ConceptKind::Some && kind <= ConceptKind::AtMost && isInverse(kb.concepts.role(c));
    // ≤n R.C is met by making neighbours ¬C.
    for (const Concept operand : kb.concepts.operands(c))
      pending.push_back(kind == ConceptKind::AtMost ? negate(operand) : operand);
  }
  return features;
}

}  // namespace starframe
