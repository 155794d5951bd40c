#include "solve/recall.hpp"

#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// element: inside ⊓ ¬outside. An invalid `inside` is ⊤, and an invalid `outside` is ⊥.
struct NamedTest {
  Term element;
  ConceptName inside;
  ConceptName outside;
};

std::optional<NamedTest> namedTestOf(const Terms& terms, std::span<const Term> axioms,
                                     const NameIndex& names) {
  NamedTest test;
  for (const Term axiom : axioms) {
    if (terms.kind(axiom) != Kind::ClassAssertion) return std::nullopt;
    if (test.element.valid() && test.element != terms.argument(axiom, 1)) return std::nullopt;
    test.element = terms.argument(axiom, 1);
    const Term expression = terms.argument(axiom, 0);
    const bool negated = terms.kind(expression) == Kind::ObjectComplementOf;
    const Term named = negated ? terms.argument(expression, 0) : expression;
    if (terms.is(named, Kind::Class, negated ? iri::kNothing : iri::kThing)) continue;
    ConceptName& slot = negated ? test.outside : test.inside;
    if (slot.valid()) return std::nullopt;
    slot = names.classOf(named);
    if (!slot.valid()) return std::nullopt;
  }
  return test;
}

std::optional<Verdict> canAvoid(const Membership& entry, ConceptName outside) {
  if (entry.state == Membership::State::Unsatisfiable || containsSorted(entry.known, outside))
    return Verdict::Inconsistent;
  if (entry.state == Membership::State::Open || containsSorted(entry.undecided, outside)) return std::nullopt;
  return Verdict::Consistent;
}

}  // namespace

std::optional<Verdict> recallVerdict(const Terms& terms, std::span<const Term> axioms, const NameIndex& names,
                                     const Memberships& classes, const Memberships& individuals) {
  const std::optional<NamedTest> test = namedTestOf(terms, axioms, names);
  if (!test || terms.kind(test->element) > Kind::AnonymousIndividual) return std::nullopt;
  const Individual individual = names.individualOf(test->element);
  // Realization leaves anonymous individuals out, and a new name could be subject to a key or a rule.
  if (individual.valid() != (terms.kind(test->element) == Kind::NamedIndividual)) return std::nullopt;
  if (individual.valid()) {
    if (test->inside.valid() || individuals.entries.empty()) return std::nullopt;
    return canAvoid(individuals.entries[individual.index()], test->outside);
  }
  if (classes.entries.empty()) return std::nullopt;
  return canAvoid(test->inside.valid() ? classes.entries[test->inside.index()] : classes.entries.back(),
                  test->outside);
}

}  // namespace starframe
