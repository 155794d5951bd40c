// An axiom is local if it is true once all names outside the signature are empty. The signature grows by the
// names of each axiom that is not, and by each role that its own roles imply.
#include "startypes/enumerate/core_module.hpp"

namespace starframe {
namespace {

class CoreSignature {
 public:
  CoreSignature(const KnowledgeBase& kb, const Concepts& concepts, const Budget& budget)
      : kb_(kb),
        concepts_(concepts),
        budget_(budget),
        seen_(concepts.size()),
        roles_(kb.roles.size()),
        dataRoles_(kb.dataRoles.properties.size()) {
    if (kb.dataRoles.top.valid()) dataRoles_[kb.dataRoles.top] = true;
  }

  bool has(Role role) const { return roles_[role]; }

  void add(Concept c) {
    c = std::min(c, negate(c));
    if (seen_[c]) return;
    seen_[c] = true;
    const ConceptKind kind = concepts_.kind(c);
    if (kind == ConceptKind::Self || kind == ConceptKind::Some || kind == ConceptKind::AtLeast)
      add(concepts_.role(c));
    if (kind == ConceptKind::DataAtLeast) {
      for (const DataRole super : kb_.dataRoles.superRoles[concepts_.dataRole(c)]) dataRoles_[super] = true;
    }
    for (const Concept operand : concepts_.operands(c)) add(operand);
  }

  bool isEmpty(Concept c) const {
    const auto empty = [&](Concept operand) { return isEmpty(operand); };
    switch (concepts_.kind(c)) {
      case ConceptKind::Bottom:
        return true;
      case ConceptKind::Name:
      case ConceptKind::Nominal:
        return !seen_[c];
      case ConceptKind::And:
        return std::ranges::any_of(concepts_.operands(c), empty);
      case ConceptKind::Or:
        return std::ranges::all_of(concepts_.operands(c), empty);
      case ConceptKind::Self:
      case ConceptKind::Some:
      case ConceptKind::AtLeast:
        return !roles_[concepts_.role(c)] || std::ranges::any_of(concepts_.operands(c), empty);
      case ConceptKind::DataAtLeast:
        return !dataRoles_[concepts_.dataRole(c)];
      default:
        return false;
    }
  }

 private:
  void add(Role role) {
    if (roles_[role]) return;
    budget_.check();
    roles_[role] = true;
    add(inverse(role));
    if (kb_.roles.isClosure(role)) add(kb_.roles.base(role));
    for (const Role super : kb_.roles.superRoles(role)) add(super);
    for (const auto& [chain, super] : kb_.roles.inclusions()) {
      if (std::ranges::all_of(chain, [&](Role link) { return has(link); })) add(super);
    }
  }

  const KnowledgeBase& kb_;
  const Concepts& concepts_;
  const Budget& budget_;
  IdVector<Concept, bool> seen_;
  IdVector<Role, bool> roles_;
  IdVector<DataRole, bool> dataRoles_;
};

}  // namespace

void keepCoreModule(const KnowledgeBase& kb, const Concepts& concepts, Concept core,
                    std::vector<Concept>& axioms, std::vector<Role>& roles, const Budget& budget) {
  CoreSignature signature(kb, concepts, budget);
  signature.add(core);
  std::vector<Concept> rest;
  rest.swap(axioms);
  for (std::size_t before = SIZE_MAX; axioms.size() != before;) {
    before = axioms.size();
    std::vector<Concept> local;
    for (const Concept axiom : rest) {
      budget.check();
      const bool isLocal = signature.isEmpty(negate(axiom));
      (isLocal ? local : axioms).push_back(axiom);
      if (!isLocal) signature.add(axiom);
    }
    rest = std::move(local);
  }
  std::erase_if(roles, [&](Role role) { return !signature.has(role); });
}

}  // namespace starframe
