// Spells out what a definition says of its class, for tools that walk subclass axioms. Each axiom follows,
// since A ≡ C ⊓ D gives A ⊑ C, and ≥n P.C gives ∃P.C if n > 0.
#include <unordered_set>

#include "questions/release/inferences.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Invalid unless the expression demands an edge.
Term existentialIn(Terms& terms, Term expression) {
  const Kind kind = terms.kind(expression);
  if (kind == Kind::ObjectSomeValuesFrom) return expression;
  if (kind != Kind::ObjectMinCardinality && kind != Kind::ObjectExactCardinality) return {};
  const auto parts = terms.arguments(expression);
  if (terms.text(parts[0]).find_first_not_of('0') == std::string_view::npos) return {};
  return terms.make(Kind::ObjectSomeValuesFrom, {parts[1], parts.size() > 2 ? parts[2] : thing(terms)});
}

}  // namespace

std::vector<Term> conjunctsOfClass(const Terms& terms, Term expression) {
  std::vector<Term> conjuncts;
  std::unordered_set<Term> seen;
  for (std::vector<Term> pending{expression}; !pending.empty();) {
    const Term next = pending.back();
    pending.pop_back();
    if (seen.contains(next)) continue;
    seen.insert(next);
    const auto operands = terms.arguments(next);
    if (terms.kind(next) == Kind::ObjectIntersectionOf) {
      pending.insert(pending.end(), operands.rbegin(), operands.rend());
    } else {
      conjuncts.push_back(next);
    }
  }
  return conjuncts;
}

std::vector<Term> relaxedAxioms(const Ontology& ontology, const ReleaseOptions& options) {
  Terms& terms = *ontology.terms;
  const auto isName = [&](Term term) { return isEntity(terms.kind(term)); };
  std::vector<Term> axioms;
  const auto relax = [&](Term sub, Term definition) {
    for (const Term conjunct : conjunctsOfClass(terms, definition)) {
      const Term super = isName(conjunct) ? conjunct : existentialIn(terms, conjunct);
      if (super.valid() && (!options.enforceOboFormat || std::ranges::all_of(terms.arguments(super), isName)))
        axioms.push_back(terms.make(Kind::SubClassOf, {sub, super}));
    }
  };
  for (const Axiom& axiom : ontology.axioms) {
    if (isImported(ontology, axiom)) continue;
    const Kind kind = terms.kind(axiom.term);
    const auto sides = terms.arguments(axiom.term);
    if (kind == Kind::SubClassOf && options.includeSubclassOf && isName(sides[0]) && !isName(sides[1]))
      relax(sides[0], sides[1]);
    if (kind != Kind::EquivalentClasses) continue;
    for (const Term sub : sides) {
      for (const Term other : isName(sub) ? sides : std::span<const Term>()) {
        if (other != sub && !(options.excludeNamedClasses && isName(other))) relax(sub, other);
      }
    }
  }
  return axioms;
}

}  // namespace starframe
