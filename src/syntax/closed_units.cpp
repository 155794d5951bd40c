#include "syntax/closed_units.hpp"

#include <unordered_set>

#include "support/components.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

ClosedUnits::ClosedUnits(const Ontology& ontology) : ontology_(ontology) {
  Terms& terms = *ontology.terms;
  Arcs inclusions;
  const auto vertexOf = [&](Term expression) {
    return groups_.try_emplace(namedProperty(terms, expression), groups_.size()).first->second;
  };
  for (std::size_t position = 0; position < ontology.axioms.size(); ++position) {
    const Term axiom = ontology.axioms[position].term;
    const Kind kind = terms.kind(axiom);
    const auto sides = terms.arguments(axiom);
    // `sub` is invalid where no single property is included.
    const auto include = [&](Term sub, Term super) {
      into_[namedProperty(terms, super)].push_back(position);
      if (sub.valid()) inclusions.emplace_back(vertexOf(sub), vertexOf(super));
    };
    if (isClosureAnnotation(terms, axiom)) {
      const auto [closure, base] = closureAndBase(terms, axiom);
      include(base, closure);
    } else if (kind == Kind::SubObjectPropertyOf && terms.kind(sides[1]) != Kind::ObjectPropertyUnionOf) {
      const bool chain =
          terms.kind(sides[0]) == Kind::ObjectPropertyChain && terms.arguments(sides[0]).size() > 1;
      include(chain ? Term() : sides[0], sides[1]);
    } else if (kind == Kind::EquivalentObjectProperties || kind == Kind::InverseObjectProperties) {
      for (std::size_t i = 0; i < sides.size(); ++i) include(sides[i], sides[(i + 1) % sides.size()]);
    } else if (kind == Kind::TransitiveObjectProperty || kind == Kind::SymmetricObjectProperty ||
               kind == Kind::ReflexiveObjectProperty) {
      include({}, sides[0]);
    }
  }
  const std::vector<std::size_t> component = strongComponents(groups_.size(), inclusions);
  for (auto& [property, group] : groups_) group = component[group];
}

std::vector<Term> ClosedUnits::closedWith(Term property) const {
  const auto own = groups_.find(property);
  if (own == groups_.end()) return {property};
  std::vector<Term> members;
  for (const auto& [other, group] : groups_) {
    if (group == own->second) members.push_back(other);
  }
  std::ranges::sort(members);
  return members;
}

std::vector<std::size_t> ClosedUnits::leadingInto(Term property) const {
  std::vector<std::size_t> positions;
  for (const Term member : closedWith(property)) {
    if (const auto found = into_.find(member); found != into_.end())
      positions.insert(positions.end(), found->second.begin(), found->second.end());
  }
  sortUnique(positions);
  return positions;
}

std::vector<Axiom> ClosedUnits::completed(const std::vector<Axiom>& axioms) const {
  Terms& terms = *ontology_.terms;
  std::vector<Axiom> all;
  std::unordered_set<Term> listed;
  const auto list = [&](const Axiom& axiom) {
    if (listed.contains(axiom.term)) return;
    listed.insert(axiom.term);
    all.push_back(axiom);
  };
  for (const Axiom& axiom : axioms) {
    list(axiom);
    if (!isClosedAnnotation(terms, axiom.term)) continue;
    for (const std::size_t position : leadingInto(closedProperty(terms, axiom.term)))
      list(ontology_.axioms[position]);
  }
  return all;
}

}  // namespace starframe
