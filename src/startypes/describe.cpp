// Labels and role sets in description logic notation.
#include "startypes/enumerate.hpp"
#include "syntax/print.hpp"

namespace starframe {
namespace {

struct Notation {
  const Ontology& ontology;
  const KnowledgeBase& kb;
  const Concepts& concepts;

  std::string name(Term term) const { return printTerm(*ontology.terms, term, ontology.prefixes); }

  std::string role(Role r) const {
    if (kb.roles.isClosure(r)) return role(kb.roles.base(r)) + "⁺";
    return name(kb.roles.property(r)) + (isInverse(r) ? "⁻" : "");
  }

  std::string expression(Concept c) const {
    const auto restriction = [&](const std::string& quantifier) {
      return quantifier + role(concepts.role(c)) + "." + expression(concepts.filler(c));
    };
    switch (const ConceptKind kind = concepts.kind(c)) {
      case ConceptKind::Top:
        return "⊤";
      case ConceptKind::Bottom:
        return "⊥";
      case ConceptKind::Name:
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
      default:
        return "¬" + expression(negate(c));
    }
  }
};

}  // namespace

std::vector<std::string> describeLabel(const Ontology& ontology, const KnowledgeBase& kb,
                                       const ClosureSet& closure, LabelId label) {
  const Notation notation{ontology, kb, closure.concepts()};
  std::vector<std::string> texts;
  for (const Concept c : closure.members()) {
    if (c != Concepts::kTop && closure.concepts().kind(c) != ConceptKind::And)
      texts.push_back(notation.expression(closure.has(label, c) ? c : negate(c)));
  }
  return texts;
}

std::vector<std::string> describeRoles(const Ontology& ontology, const KnowledgeBase& kb,
                                       const ClosureSet& closure, EdgeLabelId roles) {
  const Notation notation{ontology, kb, closure.concepts()};
  std::vector<std::string> texts;
  for (const Role role : closure.edgeLabels()[roles]) texts.push_back(notation.role(role));
  return texts;
}

}  // namespace starframe
