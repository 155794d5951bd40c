// From labels and edges to the parts of a frame, which speak only of what the ontology has names for.
#pragma once

#include "model/frame.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe::tableau {

// The element is in `c`. `concepts` extends kb.concepts.
inline void describe(const KnowledgeBase& kb, const Concepts& concepts, Concept c, Element& element) {
  if (c.index() >= concepts.size()) return;
  if (concepts.kind(c) == ConceptKind::Name && concepts.nameOf(c).index() < kb.classes.size()) {
    if (const Term name = kb.classes[concepts.nameOf(c)]; name.valid()) element.classes.push_back(name);
  } else if (concepts.kind(c) == ConceptKind::Nominal) {
    if (const Term name = kb.individuals[concepts.individual(c)]; name.valid())
      element.individuals.push_back(name);
  }
}

// The role leads from link.from to link.to.
inline void describe(const KnowledgeBase& kb, Role role, Link& link) {
  if (const Term property = kb.roles.property(role); property.valid())
    (isInverse(role) ? link.backward : link.forward).push_back(property);
}

}  // namespace starframe::tableau
