#include "rules/apart.hpp"

#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

std::optional<Ontology> apartFromIndividuals(const Ontology& ontology) {
  if (RoleTable(ontology).hubRole().valid()) return std::nullopt;
  Terms& terms = *ontology.terms;
  std::vector<Term> parts = subterms(ontology);
  std::ranges::sort(parts);  // arguments before their terms
  IdVector<Term, Term> emptied(terms.size());
  Ontology apart = withAxioms(ontology, {});
  for (const Term part : parts) {
    const Kind kind = terms.kind(part);
    std::vector<Term> arguments;
    for (const Term argument : terms.arguments(part)) arguments.push_back(emptied[argument]);
    const bool isNominal = kind == Kind::ObjectOneOf || kind == Kind::ObjectHasValue;
    emptied[part] = isNominal ? nothing(terms) : terms.make(kind, terms.text(part), arguments);
    if (kind == Kind::Class) apart.axioms.push_back({terms.make(Kind::Declaration, {part}), {}, {}});
  }
  for (const Axiom& axiom : ontology.axioms) {
    if (hasMeaning(terms, axiom.term) && terms.kind(axiom.term) < Kind::HasKey)
      apart.axioms.push_back({emptied[axiom.term], axiom.location, {}});
  }
  return apart;
}

}  // namespace starframe
