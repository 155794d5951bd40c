// ∃Q.C implies ∃Q⁺.C. Putting it wherever that has to be made true only makes an axiom harder to satisfy.
#include "decide/strengthen.hpp"

namespace starframe {
namespace {

struct Strengthener {
  const RoleBox& roles;
  Concepts& concepts;
  IdVector<Concept, Concept> results;

  Concept weaker(Concept c) { return negate(stronger(negate(c))); }
  Concept stronger(Concept c) {
    if (!results[c].valid()) results[c] = rebuild(c);
    return results[c];
  }

  Concept rebuild(Concept c) {
    const ConceptKind kind = concepts.kind(c);
    std::vector<Concept> operands;
    for (const Concept operand : concepts.operands(c))
      operands.push_back(kind == ConceptKind::AtMost ? weaker(operand) : stronger(operand));
    if (operands.empty()) return c;
    if (kind == ConceptKind::And) return concepts.conjunction(std::move(operands));
    if (kind == ConceptKind::Or) return concepts.disjunction(std::move(operands));
    const Role role = concepts.role(c);
    if (kind == ConceptKind::All) return concepts.all(role, operands[0]);
    if (kind == ConceptKind::AtMost) return concepts.atMost(concepts.count(c), role, operands[0]);
    return concepts.atLeast(concepts.count(c), roles.isClosure(role) ? roles.base(role) : role, operands[0]);
  }
};

}  // namespace

KnowledgeBase strengthened(const KnowledgeBase& kb) {
  KnowledgeBase strong = kb;
  Strengthener make{kb.roles, strong.concepts, IdVector<Concept, Concept>(kb.concepts.size())};
  const auto changes = [&](Concept c) { return make.stronger(c) != c || make.weaker(c) != c; };
  strong.equivalences.clear();
  for (const auto& [a, b] : kb.equivalences) {
    if (changes(a) || changes(b)) {
      strong.inclusions.insert(strong.inclusions.end(), {{a, b}, {b, a}});
    } else {
      strong.equivalences.push_back({a, b});
    }
  }
  for (ConceptInclusion& inclusion : strong.inclusions)
    inclusion = {make.weaker(inclusion.sub), make.stronger(inclusion.super)};
  for (std::vector<Concept>& members : strong.disjointConcepts) {
    for (Concept& member : members) member = make.weaker(member);
  }
  for (Key& key : strong.keys) key.domain = make.weaker(key.domain);
  for (ConceptAssertion& assertion : strong.conceptAssertions)
    assertion.member = make.stronger(assertion.member);
  return strong;
}

}  // namespace starframe
