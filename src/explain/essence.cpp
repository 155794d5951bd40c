// The parts are found as in Horridge, Parsia and Sattler's laconic justifications (ISWC 2008): an axiom is
// weakened by one operand at a time, for as long as the claims follow.
#include "explain/essence.hpp"

#include "questions/query/module.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/violation.hpp"

namespace starframe {
namespace {

// The terms that lack one operand of `term`, and are weaker than it; or with `weaker` false, stronger.
std::vector<Term> withoutAnOperand(Terms& terms, Term term, bool weaker) {
  const Kind kind = terms.kind(term);
  const auto parts = terms.arguments(term);
  std::vector<Term> found;
  const auto dropEach = [&](std::size_t least) {
    for (std::size_t i = 0; i < parts.size() && parts.size() > least; ++i) {
      std::vector<Term> rest(parts.begin(), parts.end());
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
      found.push_back(junction(terms, kind, rest));
    }
  };
  const auto descend = [&](std::size_t i, bool direction) {
    for (const Term changed : withoutAnOperand(terms, parts[i], direction)) {
      std::vector<Term> all(parts.begin(), parts.end());
      all[i] = changed;
      found.push_back(terms.make(kind, all));
    }
  };
  switch (kind) {
    case Kind::ObjectIntersectionOf:
    case Kind::ObjectUnionOf:
      if (weaker == (kind == Kind::ObjectIntersectionOf)) dropEach(1);
      for (std::size_t i = 0; i < parts.size(); ++i) descend(i, weaker);
      break;
    case Kind::ObjectComplementOf:
      descend(0, !weaker);
      break;
    case Kind::ObjectSomeValuesFrom:
    case Kind::ObjectAllValuesFrom:
    case Kind::ObjectMinCardinality:
    case Kind::ObjectPropertyDomain:
    case Kind::ObjectPropertyRange:
    case Kind::DataPropertyDomain:
      descend(parts.size() - 1, weaker);
      break;
    case Kind::SubClassOf:
      descend(0, false);
      descend(1, true);
      break;
    case Kind::ClassAssertion:
      descend(0, true);
      break;
    case Kind::EquivalentClasses:
    case Kind::DisjointClasses:
    case Kind::SameIndividual:
    case Kind::DifferentIndividuals:
      dropEach(2);
      break;
    default:
      break;
  }
  return found;
}

// Consequences of a definition that may do in its place.
std::vector<Term> halvesOf(Terms& terms, Term axiom) {
  const auto parts = terms.arguments(axiom);
  if (terms.kind(axiom) == Kind::EquivalentClasses && parts.size() == 2)
    return {terms.make(Kind::SubClassOf, {parts[0], parts[1]}),
            terms.make(Kind::SubClassOf, {parts[1], parts[0]})};
  if (terms.kind(axiom) != Kind::DisjointUnion || parts.size() < 3) return {};
  const Term whole = terms.make(Kind::ObjectUnionOf, parts.subspan(1));
  return {terms.make(Kind::DisjointClasses, parts.subspan(1)),
          terms.make(Kind::SubClassOf, {whole, parts[0]})};
}

Verdict verdictOnClaims(const Ontology& part, std::span<const Claim> claims, const Job& job) {
  try {
    return refute(part, claims, job.under(job.budget)).verdict;
  } catch (const OutsideLogic&) {
    return Verdict::Consistent;  // as in the search for justifications, such a part proves nothing
  }
}

}  // namespace

std::vector<Term> essentialParts(const Ontology& justification, std::span<const Claim> claims,
                                 const Job& job) {
  Terms& terms = *justification.terms;
  Ontology weakened = justification;
  std::vector<Term> essences;
  for (Axiom& axiom : weakened.axioms) {
    const Term whole = axiom.term;
    const auto replaceBy = [&](Term weaker) {
      const Term before = std::exchange(axiom.term, weaker);
      if (verdictOnClaims(weakened, claims, job) == Verdict::Inconsistent) return true;
      axiom.term = before;
      return false;
    };
    bool shortened = false;
    const auto shorten = [&] {
      std::vector<Term> candidates = withoutAnOperand(terms, axiom.term, true);
      for (std::size_t next = 0; next < candidates.size();) {
        const bool replaced = replaceBy(candidates[next]);
        shortened = shortened || replaced;
        if (replaced) candidates = withoutAnOperand(terms, axiom.term, true);
        next += replaced ? 0 : 1;
      }
    };
    shorten();
    for (const Term half : halvesOf(terms, axiom.term)) {
      const bool replaced = !withoutAnOperand(terms, half, true).empty() && replaceBy(half);
      if (!replaced) continue;
      shorten();
      break;
    }
    if (!shortened) axiom.term = whole;
    essences.push_back(shortened ? axiom.term : Term());
  }
  return essences;
}

std::optional<std::vector<bool>> sharedAxioms(const Ontology& ontology, const Proof& proof,
                                              std::span<const Claim> claims, const Job& job) {
  const Ontology module = moduleOfClaims(ontology, claims, job.budget);
  std::vector<bool> shared;
  for (const Axiom& axiom : proof.axioms) {
    Ontology rest = module;
    std::erase_if(rest.axioms, [&](const Axiom& other) { return other.term == axiom.term; });
    const Verdict verdict = verdictOnClaims(rest, claims, job);
    if (verdict == Verdict::Unknown) return std::nullopt;
    shared.push_back(verdict == Verdict::Consistent);
  }
  return shared;
}

Ontology moduleOfClaims(const Ontology& ontology, std::span<const Claim> claims, const Budget& budget) {
  std::vector<Term> seeds;
  for (const Claim& claim : claims) {
    for (const Counterexample& axioms : claim.counterexamples)
      seeds.insert(seeds.end(), axioms.begin(), axioms.end());
  }
  return withAxioms(ontology, localityModule(ontology, seeds, budget));
}

}  // namespace starframe
