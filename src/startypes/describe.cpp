#include "startypes/describe.hpp"

#include "syntax/print.hpp"

namespace starframe {

std::string Notation::role(Role r) const {
  const RoleBox& roles = closure.kb().roles;
  if (roles.isClosure(r)) return role(roles.base(r)) + "⁺";
  return printTerm(*ontology.terms, roles.property(r), ontology.prefixes) + (isInverse(r) ? "⁻" : "");
}

std::string Notation::expression(Concept c) const {
  const KnowledgeBase& kb = closure.kb();
  const Concepts& concepts = closure.concepts();
  const auto name = [&](Term term) { return printTerm(*ontology.terms, term, ontology.prefixes); };
  const auto restriction = [&](const std::string& quantifier) {
    return quantifier + role(concepts.role(c)) + "." + expression(concepts.filler(c));
  };
  switch (const ConceptKind kind = concepts.kind(c)) {
    case ConceptKind::Top:
      return "⊤";
    case ConceptKind::Bottom:
      return "⊥";
    case ConceptKind::Name:
      if (const Closure::Remainder* rest = closure.remainderOf(concepts.nameOf(c))) {
        return "∃" + role(concepts.role(rest->restriction)) + '[' + std::to_string(rest->state.index()) +
               "]." + expression(concepts.filler(rest->restriction));
      }
      return name(kb.classes[concepts.nameOf(c)]);
    case ConceptKind::Nominal:
      return "{" + name(kb.individuals[concepts.individual(c)]) + "}";
    case ConceptKind::And:
    case ConceptKind::Or: {
      std::string text;
      for (const Concept operand : concepts.operands(c))
        text += (text.empty() ? "(" : kind == ConceptKind::And ? " ⊓ " : " ⊔ ") + expression(operand);
      return text + ")";
    }
    case ConceptKind::Some:
      return restriction("∃");
    case ConceptKind::All:
      return restriction("∀");
    case ConceptKind::AtLeast:
    case ConceptKind::AtMost:
      return restriction((kind == ConceptKind::AtLeast ? "≥" : "≤") + std::to_string(concepts.count(c)) +
                         " ");
    case ConceptKind::Self:
      return "∃" + role(concepts.role(c)) + ".Self";
    case ConceptKind::DataAtLeast:
    case ConceptKind::DataAtMost: {
      const auto [range, complemented] = concepts.dataRange(c);
      const bool isAll = concepts.count(c) == 0;
      const std::string quantifier = isAll ? "∀"
                                     : kind == ConceptKind::DataAtMost
                                         ? "≤" + std::to_string(concepts.count(c)) + ' '
                                     : concepts.count(c) == 1 ? "∃"
                                                              : "≥" + std::to_string(concepts.count(c)) + ' ';
      return quantifier + name(kb.dataRoles.properties[concepts.dataRole(c)]) +
             (complemented == isAll ? "." : ".¬") + (range.valid() ? name(range) : "rdfs:Literal");
    }
    default:
      return "¬" + expression(negate(c));
  }
}

}  // namespace starframe
