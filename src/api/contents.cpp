#include "starframe/contents.hpp"

#include <algorithm>

#include "api/access.hpp"
#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::api {
namespace {

std::string nodeOf(const Terms& terms, Term term) {
  return (terms.kind(term) == Kind::AnonymousIndividual ? "_:" : "") + std::string(terms.text(term));
}

Annotation annotationOf(const Terms& terms, std::string subject, Term value) {
  if (terms.kind(value) != Kind::Literal) return {std::move(subject), nodeOf(terms, value), {}};
  const std::span<const Term> parts = terms.arguments(value);
  return {std::move(subject),
          {},
          Literal{std::string(terms.text(value)), std::string(terms.text(parts[0])),
                  std::string(parts.size() > 1 ? terms.text(parts[1]) : "")}};
}

void addHeader(const starframe::Ontology& ontology, std::string_view predicate,
               std::vector<Annotation>& found) {
  const Terms& terms = *ontology.terms;
  const std::string subject = ontology.iri.empty() ? "_:ontology" : ontology.iri;
  const std::string owl(iri::kOwl);
  if (predicate == std::string(iri::kRdf) + "type") found.push_back({subject, owl + "Ontology", {}});
  if (predicate == owl + "versionIRI" && !ontology.versionIri.empty())
    found.push_back({subject, ontology.versionIri, {}});
  for (const std::string& import : ontology.imports) {
    if (predicate == owl + "imports") found.push_back({subject, import, {}});
  }
  for (const Term annotation : ontology.annotations) {
    if (terms.text(terms.argument(annotation, 0)) == predicate)
      found.push_back(annotationOf(terms, subject, terms.argument(annotation, 1)));
  }
}

}  // namespace

std::map<std::string, std::vector<std::string>> signatureOf(const Ontology& ontology) {
  const starframe::Ontology& inside = Access::of(ontology).ontology;
  const Terms& terms = *inside.terms;
  std::vector<Term> entities = subterms(inside);
  for (const Axiom& axiom : inside.axioms) {
    if (!isLogicalAxiom(terms.kind(axiom.term)))
      std::ranges::copy(terms.arguments(axiom.term), std::back_inserter(entities));
  }
  for (const Term annotation : inside.annotations) entities.push_back(terms.argument(annotation, 0));
  std::erase_if(entities, [&](Term term) { return !isEntity(terms.kind(term)) || isBuiltIn(terms, term); });
  sortUnique(entities);
  sortByText(terms, entities);
  std::map<std::string, std::vector<std::string>> signature;
  for (const Term entity : entities)
    signature[std::string(keyword(terms.kind(entity)))].emplace_back(terms.text(entity));
  return signature;
}

std::map<std::string, std::string> prefixesOf(const Ontology& ontology) {
  std::map<std::string, std::string> prefixes;
  for (const Prefix& prefix : Access::of(ontology).ontology.prefixes)
    prefixes.emplace(prefix.name, prefix.iri);
  return prefixes;
}

std::vector<Annotation> annotationsOf(const Ontology& ontology, std::string_view predicate) {
  const starframe::Ontology& inside = Access::of(ontology).ontology;
  const Terms& terms = *inside.terms;
  const std::string rdfs(iri::kRdfs);
  const Kind schema = predicate == rdfs + "subPropertyOf" ? Kind::SubAnnotationPropertyOf
                      : predicate == rdfs + "domain"      ? Kind::AnnotationPropertyDomain
                      : predicate == rdfs + "range"       ? Kind::AnnotationPropertyRange
                                                          : Kind::AnnotationAssertion;
  const Term property = terms.findLeaf(Kind::AnnotationProperty, predicate);
  std::vector<Annotation> found;
  addHeader(inside, predicate, found);
  for (const Axiom& axiom : inside.axioms) {
    const std::span<const Term> parts = terms.arguments(axiom.term);
    if (terms.kind(axiom.term) == schema && (parts.size() == 2 || parts[0] == property))
      found.push_back(annotationOf(terms, nodeOf(terms, parts[parts.size() - 2]), parts.back()));
  }
  return found;
}

std::optional<Ontology> skolemised(const Ontology& ontology, const std::string& space) {
  const Terms& original = *Access::of(ontology).ontology.terms;
  std::vector<Term> used = subterms(Access::of(ontology).ontology);
  if (std::ranges::none_of(used, [&](Term term) { return original.kind(term) == Kind::AnonymousIndividual; }))
    return std::nullopt;
  Ontology result = ontology;
  starframe::Ontology& inside = Access::of(result).ontology;
  Terms& terms = *inside.terms;
  IdVector<Term, Term> named(terms.size());
  // A term's arguments have smaller handles than it has.
  std::ranges::sort(used);
  for (const Term term : used) {
    std::vector<Term> arguments;
    for (const Term argument : terms.arguments(term)) arguments.push_back(named[argument]);
    named[term] = terms.kind(term) == Kind::AnonymousIndividual
                      ? terms.leaf(Kind::NamedIndividual, space + std::string(terms.text(term)))
                      : terms.make(terms.kind(term), terms.text(term), arguments);
  }
  for (Axiom& axiom : inside.axioms) {
    if (isLogicalAxiom(terms.kind(axiom.term))) axiom.term = named[axiom.term];
  }
  return result;
}

}  // namespace starframe::api
