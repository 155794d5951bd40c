// ∃Q⁺.C says two things: a path to C makes it true, and if it is true there is a path. The second is the
// eventuality. A fresh class F with ∃Q⁺.C ⊑ F says only the first, so if the claims no longer follow with F
// in its place, the eventuality is to blame. For ∀Q⁺.C, whose negation is one, it is F ⊑ ∀Q⁺.C. The same goes
// for a closed property and for any path.
#include "explain/eventualities.hpp"

#include "syntax/role_table.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {

std::vector<Term> unmetEventualities(const Ontology& justification, std::span<const Claim> claims,
                                     const Job& job, StopReason& stop) {
  Terms& terms = *justification.terms;
  const RoleTable roles(justification);
  std::vector<Term> blamed;
  for (const Term term : subterms(justification)) {
    const Kind kind = terms.kind(term);
    const bool universal = kind == Kind::ObjectAllValuesFrom;
    const bool assertion = kind == Kind::ObjectPropertyAssertion;
    const bool counts = kind == Kind::ObjectMinCardinality;
    if (!universal && !assertion && !counts && kind != Kind::ObjectSomeValuesFrom &&
        kind != Kind::ObjectHasValue)
      continue;
    const Role role = roles.role(terms.argument(term, counts ? 1 : 0));
    if (!role.valid() || !roles.box().isDefined(role)) continue;
    if (assertion) {
      blamed.push_back(term);
      continue;
    }
    const Term fresh = freshLeaf(terms, Kind::Class);
    Ontology weaker = justification;
    for (Axiom& axiom : weaker.axioms) axiom.term = substitute(terms, axiom.term, term, fresh);
    weaker.axioms.push_back(
        {terms.make(Kind::SubClassOf, {universal ? fresh : term, universal ? term : fresh}), {}, {}});
    const ClaimVerdict without = refute(weaker, claims, job);
    if (without.verdict == Verdict::Unknown) stop = without.reason;
    if (without.verdict != Verdict::Consistent) continue;
    if (!universal) {
      blamed.push_back(term);
      continue;
    }
    const Term filler = terms.argument(term, 1);
    const Term goal = terms.kind(filler) == Kind::ObjectComplementOf
                          ? terms.argument(filler, 0)
                          : terms.make(Kind::ObjectComplementOf, {filler});
    blamed.push_back(terms.make(Kind::ObjectSomeValuesFrom, {terms.argument(term, 0), goal}));
  }
  return blamed;
}

}  // namespace starframe
