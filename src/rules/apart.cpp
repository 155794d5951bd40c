#include "rules/apart.hpp"

#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

Term withEmptyNominals(Terms& terms, Term term, IdVector<Term, Term>& known) {
  const Kind kind = terms.kind(term);
  if (kind == Kind::ObjectOneOf || kind == Kind::ObjectHasValue) return nothing(terms);
  if (known[term].valid()) return known[term];
  std::vector<Term> arguments;
  for (const Term argument : terms.arguments(term))
    arguments.push_back(withEmptyNominals(terms, argument, known));
  known[term] = terms.make(kind, terms.text(term), arguments);
  return known[term];
}

}  // namespace

std::optional<Ontology> apartFromIndividuals(const Ontology& ontology) {
  if (RoleTable(ontology).hubRole().valid()) return std::nullopt;
  Terms& terms = *ontology.terms;
  IdVector<Term, Term> known(terms.size());
  Ontology apart = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    if (hasMeaning(terms, axiom.term) && terms.kind(axiom.term) < Kind::HasKey)
      apart.axioms.push_back({withEmptyNominals(terms, axiom.term, known), axiom.location, {}});
  }
  for (const Term name : signature(ontology, Kind::Class))
    apart.axioms.push_back({terms.make(Kind::Declaration, {name}), {}, {}});
  return apart;
}

}  // namespace starframe
