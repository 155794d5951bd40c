#include "syntax/term_tools.hpp"

#include <unordered_set>

#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

constexpr std::string_view kFreshNamespace = "urn:starframe:fresh:";

template <class FirstVisit>
std::vector<Term> walkTerms(const Terms& terms, std::span<const Term> roots, FirstVisit firstVisit) {
  std::vector<Term> found;
  const auto visit = [&](Term term) {
    const bool isNew = firstVisit(term);
    if (isNew) found.push_back(term);
  };
  std::ranges::for_each(roots, visit);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows meanwhile
  for (std::size_t next = 0; next < found.size(); ++next)
    std::ranges::for_each(terms.arguments(found[next]), visit);
  return found;
}

Term flagOn(Terms& terms, Term property, std::string_view flag) {
  const Term boolean = terms.leaf(Kind::Datatype, iri::kBoolean);
  return terms.make(Kind::AnnotationAssertion,
                    {terms.leaf(Kind::AnnotationProperty, flag), terms.leaf(Kind::Iri, terms.text(property)),
                     terms.make(Kind::Literal, "true", {&boolean, 1})});
}

}  // namespace

std::vector<Term> subterms(const Terms& terms, std::span<const Term> roots) {
  std::unordered_set<Term> seen;
  return walkTerms(terms, roots, [&](Term term) { return seen.insert(term).second; });
}

std::vector<Term> subterms(const Ontology& ontology) {
  const Terms& terms = *ontology.terms;
  std::vector<Term> roots;
  for (const Axiom& axiom : ontology.axioms) {
    if (terms.kind(axiom.term) == Kind::Declaration || hasMeaning(terms, axiom.term))
      roots.push_back(axiom.term);
  }
  IdVector<Term, char> seen(terms.size());
  return walkTerms(terms, roots, [&](Term term) { return std::exchange(seen[term], 1) == 0; });
}

bool isBuiltIn(const Terms& terms, Term entity) {
  const std::string_view text = terms.text(entity);
  if (terms.kind(entity) == Kind::Class) return text == iri::kThing || text == iri::kNothing;
  return text == iri::kTopObjectProperty || text == iri::kBottomObjectProperty ||
         text == iri::kTopDataProperty || text == iri::kBottomDataProperty;
}

void sortByText(const Terms& terms, std::vector<Term>& leaves) {
  std::ranges::sort(leaves, {}, [&](Term leaf) { return terms.text(leaf); });
}

std::vector<Term> signature(const Ontology& ontology, Kind kind) {
  const Terms& terms = *ontology.terms;
  std::vector<Term> entities = subterms(ontology);
  std::erase_if(entities, [&](Term term) { return terms.kind(term) != kind || isBuiltIn(terms, term); });
  sortByText(terms, entities);
  return entities;
}

Term substitute(Terms& terms, Term term, Term from, Term to) {
  if (term == from) return to;
  if (term < from) return term;  // arguments are older than their term
  std::vector<Term> arguments;
  for (const Term argument : terms.arguments(term))
    arguments.push_back(substitute(terms, argument, from, to));
  return terms.make(terms.kind(term), terms.text(term), arguments);
}

Term freshLeaf(Terms& terms, Kind kind) {
  for (std::size_t number = terms.size();; ++number) {
    const std::string name = std::string(kFreshNamespace) + std::to_string(number);
    if (!terms.findLeaf(kind, name).valid()) return terms.leaf(kind, name);
  }
}

bool isFreshLeaf(const Terms& terms, Term leaf) { return terms.text(leaf).starts_with(kFreshNamespace); }

Term thing(Terms& terms) { return terms.leaf(Kind::Class, iri::kThing); }
Term nothing(Terms& terms) { return terms.leaf(Kind::Class, iri::kNothing); }

Term junction(Terms& terms, Kind kind, std::span<const Term> operands) {
  return operands.size() == 1 ? operands[0] : terms.make(kind, operands);
}

Term namedProperty(const Terms& terms, Term expression) {
  while (!terms.arguments(expression).empty()) expression = terms.argument(expression, 0);
  return expression;
}

Ontology withAxioms(const Ontology& whole, std::vector<Axiom> axioms) {
  return {whole.terms, std::move(axioms), whole.sources, whole.prefixes, {}, {}, {}};
}

Term closureAnnotation(Terms& terms, Term closure, Term base) {
  return terms.make(Kind::AnnotationAssertion,
                    {terms.leaf(Kind::AnnotationProperty, iri::kTransitiveClosureOf),
                     terms.leaf(Kind::Iri, terms.text(closure)), terms.leaf(Kind::Iri, terms.text(base))});
}

Term closedAnnotation(Terms& terms, Term property) { return flagOn(terms, property, iri::kClosed); }

Term closedProperty(Terms& terms, Term annotation) {
  return terms.leaf(Kind::ObjectProperty, terms.text(terms.argument(annotation, 1)));
}

Term acyclicity(Terms& terms, Term property) {
  return terms.make(Kind::IrreflexiveObjectProperty, {terms.make(Kind::ObjectTransitiveClosure, {property})});
}

Term wellFoundedness(Terms& terms, Term path) {
  return terms.kind(path) == Kind::ObjectProperty ? flagOn(terms, path, iri::kWellFounded)
                                                  : terms.make(Kind::WellFoundedObjectProperty, {path});
}

bool isWellFoundedAnnotation(const Terms& terms, Term axiom) {
  if (terms.kind(axiom) != Kind::AnnotationAssertion ||
      terms.text(terms.argument(axiom, 0)) != iri::kWellFounded)
    return false;
  const std::string_view value = terms.text(terms.argument(axiom, 2));
  return value != "false" && value != "0";
}

Term wellFoundedPath(const Terms& terms, Term axiom) {
  if (terms.kind(axiom) == Kind::WellFoundedObjectProperty) return terms.argument(axiom, 0);
  if (!isWellFoundedAnnotation(terms, axiom)) return {};
  return terms.findLeaf(Kind::ObjectProperty, terms.text(terms.argument(axiom, 1)));
}

std::pair<Term, Term> closureAndBase(Terms& terms, Term annotation) {
  return {terms.leaf(Kind::ObjectProperty, terms.text(terms.argument(annotation, 1))),
          terms.leaf(Kind::ObjectProperty, terms.text(terms.argument(annotation, 2)))};
}

}  // namespace starframe
