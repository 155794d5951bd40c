#include "solve/name_index.hpp"

namespace starframe {

NameIndex::NameIndex(const KnowledgeBase& kb) : kb_(kb), positions_(kb.terms->size(), UINT32_MAX) {
  const auto file = [&](const auto& names) {
    for (const auto handle : names.ids()) {
      if (names[handle].valid()) positions_[names[handle]] = handle.index();
    }
  };
  file(kb.classes);
  file(kb.individuals);
  file(kb.dataRoles.properties);
  for (const Role role : kb.roles.roles()) {
    if (!isInverse(role) && kb.roles.property(role).valid())
      positions_[kb.roles.property(role)] = role.index();
  }
}

bool isAboutIndividuals(const Terms& terms, Term axiom) {
  const Kind kind = terms.kind(axiom);
  if (kind == Kind::Declaration) return terms.kind(terms.argument(axiom, 0)) == Kind::NamedIndividual;
  return kind >= Kind::SameIndividual && kind <= Kind::NegativeDataPropertyAssertion;
}

}  // namespace starframe
