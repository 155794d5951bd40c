#include "solve/admission.hpp"

#include <map>

#include "datatypes/validate.hpp"
#include "syntax/closed_units.hpp"
#include "syntax/profile.hpp"
#include "syntax/term_tools.hpp"

namespace starframe {
namespace {

// Of an axiom that could not be read, only the text is known.
bool mayName(const Terms& terms, Term axiom, Term property) {
  const std::string_view iri = terms.text(property);
  return terms.kind(axiom) == Kind::Unsupported &&
         terms.text(axiom).find(iri.substr(iri.find_last_of("#/:_") + 1)) != std::string_view::npos;
}

// What is left must be weaker than the whole. A closed property shrinks without an axiom that leads into it,
// so its annotation goes with that axiom. `culprits` are sorted positions.
std::vector<std::size_t> closingsThatNeed(const Ontology& ontology,
                                          const std::vector<std::size_t>& culprits) {
  Terms& terms = *ontology.terms;
  const ClosedUnits units(ontology);
  std::vector<std::size_t> closings;
  for (std::size_t position = 0; position < ontology.axioms.size(); ++position) {
    const Term annotation = ontology.axioms[position].term;
    if (!isClosedAnnotation(terms, annotation) || containsSorted(culprits, position)) continue;
    const Term property = closedProperty(terms, annotation);
    const std::vector<std::size_t> unit = units.leadingInto(property);
    const std::vector<Term> family = units.closedWith(property);
    const auto leadsIn = [&](std::size_t culprit) {
      return containsSorted(unit, culprit) || std::ranges::any_of(family, [&](Term member) {
               return mayName(terms, ontology.axioms[culprit].term, member);
             });
    };
    if (std::ranges::any_of(culprits, leadsIn)) closings.push_back(position);
  }
  return closings;
}

}  // namespace

KnowledgeBase admit(const Ontology& ontology, const Budget& budget) {
  std::vector<Violation> violations = validateDatatypes(ontology, budget);
  try {
    KnowledgeBase kb = normalise(ontology, budget);
    if (violations.empty()) return kb;
  } catch (const OutsideLogic& error) {
    violations.insert(violations.begin(), error.violations().begin(), error.violations().end());
  }
  throw OutsideLogic(ontology, std::move(violations));
}

std::vector<Refusal> refusalsOf(const Ontology& ontology, const OutsideLogic& error) {
  std::vector<Refusal> refusals;
  for (const Violation& violation : error.violations()) {
    Refusal& refusal = refusals.emplace_back(Refusal{violation.cause, {}, {}});
    for (const std::size_t axiom : violation.culprits) refusal.culprits.push_back(ontology.axioms[axiom]);
    for (const std::size_t axiom : violation.context) refusal.context.push_back(ontology.axioms[axiom]);
  }
  return refusals;
}

std::vector<Refusal> dropUnsupported(Ontology& ontology, const Budget& budget) {
  std::vector<Refusal> dropped;
  Ontology rest = ontology;
  for (;;) {
    try {
      admit(rest, budget);
      ontology = std::move(rest);
      return dropped;
    } catch (const OutsideLogic& error) {
      for (Refusal& refusal : refusalsOf(rest, error)) dropped.push_back(std::move(refusal));
      std::vector<std::size_t> culprits;
      for (const Violation& violation : error.violations())
        culprits.insert(culprits.end(), violation.culprits.begin(), violation.culprits.end());
      if (culprits.empty()) throw;
      sortUnique(culprits);
      for (const std::size_t closing : closingsThatNeed(rest, culprits)) {
        dropped.push_back(
            {"an ignored axiom may lead into this closed property", {rest.axioms[closing]}, {}});
        culprits.push_back(closing);
      }
      for (const std::size_t axiom : culprits) rest.axioms[axiom].term = Term();
      std::erase_if(rest.axioms, [](const Axiom& axiom) { return !axiom.term.valid(); });
    }
  }
}

std::vector<Refusal> restrictToEl(Ontology& ontology, const Budget& budget) {
  Terms& terms = *ontology.terms;
  std::map<std::string, std::vector<Axiom>> outside;
  Ontology rest = withAxioms(ontology, {});
  for (const Axiom& axiom : ontology.axioms) {
    budget.check();
    const std::string construct = whyNotInEl(terms, axiom.term);
    (construct.empty() ? rest.axioms : outside[construct]).push_back(axiom);
  }
  IdVector<Term, bool> stays(terms.size());
  for (const Term part : subterms(rest)) stays[part] = true;
  for (const Term part : subterms(ontology)) {
    const Kind kind = terms.kind(part);
    if (isEntity(kind) && kind != Kind::Datatype && !stays[part] && !isBuiltIn(terms, part))
      rest.axioms.push_back({terms.make(Kind::Declaration, {part}), {}, {}});
  }
  ontology.axioms = std::move(rest.axioms);
  std::vector<Refusal> dropped;
  dropped.reserve(outside.size());
  for (auto& [construct, axioms] : outside)
    dropped.push_back({construct + " is outside OWL 2 EL", std::move(axioms), {}});
  return dropped;
}

}  // namespace starframe
