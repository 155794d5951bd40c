// From the terms of entities to their handles in a knowledge base.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

// Each look-up gives an invalid handle if the term is no such entity of the knowledge base.
class NameIndex {
 public:
  explicit NameIndex(const KnowledgeBase& kb);

  ConceptName classOf(Term term) const { return find(term, kb_.classes); }
  Individual individualOf(Term term) const { return find(term, kb_.individuals); }
  DataRole dataRoleOf(Term term) const { return find(term, kb_.dataRoles.properties); }
  // A property that stands for a closure has no role of its own.
  Role roleOf(Term term) const {
    const Role role(positionOf(term));
    return role.index() < kb_.roles.size() && kb_.roles.property(role) == term ? role : Role();
  }

 private:
  std::uint32_t positionOf(Term term) const {
    return term.index() < positions_.size() ? positions_[term] : UINT32_MAX;
  }
  template <class Handle>
  Handle find(Term term, const IdVector<Handle, Term>& names) const {
    const Handle handle(positionOf(term));
    return handle.index() < names.size() && names[handle] == term ? handle : Handle();
  }

  const KnowledgeBase& kb_;
  IdVector<Term, std::uint32_t> positions_;
};

// An assertion, or the declaration of an individual.
bool isAboutIndividuals(const Terms& terms, Term axiom);

}  // namespace starframe
