#include "solve/strict_orders.hpp"

#include "solve/admission.hpp"
#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// The property that the axiom makes transitive, if it does.
Term madeTransitive(const Terms& terms, Term axiom) {
  const auto sides = terms.arguments(axiom);
  if (terms.kind(axiom) == Kind::TransitiveObjectProperty) return sides[0];
  const bool squares = terms.kind(axiom) == Kind::SubObjectPropertyOf &&
                       terms.kind(sides[0]) == Kind::ObjectPropertyChain &&
                       std::ranges::equal(terms.arguments(sides[0]), std::vector{sides[1], sides[1]});
  return squares ? sides[1] : Term();
}

// Nothing if there is no strict order. A closed one would shrink without its transitivity.
std::optional<Ontology> withOrdersAsAcyclic(const Ontology& ontology) {
  Terms& terms = *ontology.terms;
  const RoleTable roles(ontology);
  if (!roles.isComplete()) return {};
  std::vector<Role> loopless;
  for (const Axiom& axiom : ontology.axioms) {
    const Kind kind = terms.kind(axiom.term);
    if (kind != Kind::IrreflexiveObjectProperty && kind != Kind::AsymmetricObjectProperty) continue;
    for (const Role sub : roles.box().subRoles(roles.role(terms.argument(axiom.term, 0))))
      loopless.insert(loopless.end(), {sub, inverse(sub)});
  }
  sortUnique(loopless);
  Ontology weaker = withAxioms(ontology, ontology.axioms);
  bool changed = false;
  for (Axiom& axiom : weaker.axioms) {
    const Term property = madeTransitive(terms, axiom.term);
    const Role role = property.valid() ? roles.role(property) : Role();
    if (!containsSorted(loopless, role) || roles.box().isDefined(role)) continue;
    axiom.term = acyclicity(terms, property);
    changed = true;
  }
  return changed ? std::optional(std::move(weaker)) : std::nullopt;
}

}  // namespace

std::optional<Decision> refuteByStrictOrders(const Ontology& ontology, const Job& job) {
  const std::optional<Ontology> weaker = withOrdersAsAcyclic(ontology);
  if (!weaker) return {};
  try {
    Decision decision = decide(*weaker, admit(*weaker, job.budget), job);
    if (decision.verdict == Verdict::Inconsistent) return decision;
  } catch (const InputError&) {
    return {};  // the refusal of the ontology itself says more
  }
  return {};
}

}  // namespace starframe
