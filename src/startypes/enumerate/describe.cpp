#include "startypes/enumerate/describe.hpp"

#include "syntax/print.hpp"

namespace starframe {

Notation Notation::of(const Ontology& ontology, const Closure& closure) {
  const auto name = [&ontology](Term term) { return printTerm(*ontology.terms, term, ontology.prefixes); };
  return {closure.kb(), closure.concepts(), name, &closure, {}};
}

std::string Notation::individual(Individual individual) const {
  const bool named = individual.index() < kb.individuals.size() && kb.individuals[individual].valid();
  return named ? name(kb.individuals[individual]) : 'p' + std::to_string(individual.index());
}

std::string Notation::role(Role r) const {
  const RoleBox& roles = kb.roles;
  if (r.index() >= roles.size()) return 'R' + std::to_string(r.index() / 2) + (isInverse(r) ? "⁻" : "");
  if (roles.isClosure(r)) return role(roles.base(r)) + "⁺";
  if (roles.condition(r).valid()) return name(roles.condition(r)) + '?';
  if (paths.contains(r)) return name(paths.at(r));
  if (paths.contains(inverse(r))) return name(paths.at(inverse(r))) + "⁻";
  return (roles.property(r).valid() ? name(roles.property(r)) : 'R' + std::to_string(r.index() / 2)) +
         (isInverse(r) ? "⁻" : "");
}

std::string Notation::expression(Concept c) const {
  const auto restriction = [&](const std::string& quantifier) {
    return quantifier + role(concepts.role(c)) + "." + expression(concepts.filler(c));
  };
  switch (const ConceptKind kind = concepts.kind(c)) {
    case ConceptKind::Top:
      return "⊤";
    case ConceptKind::Bottom:
      return "⊥";
    case ConceptKind::Name:
      if (const Closure::Remainder* rest =
              closure != nullptr ? closure->remainderOf(concepts.nameOf(c)) : nullptr) {
        return "∃" + role(concepts.role(rest->restriction)) + '[' + std::to_string(rest->state.index()) +
               "]." + expression(concepts.filler(rest->restriction));
      }
      if (concepts.nameOf(c).index() >= kb.classes.size() || !kb.classes[concepts.nameOf(c)].valid())
        return 'N' + std::to_string(concepts.nameOf(c).index());
      return name(kb.classes[concepts.nameOf(c)]);
    case ConceptKind::Nominal:
      return "{" + individual(concepts.individual(c)) + "}";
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
