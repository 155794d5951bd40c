#include "syntax/ontology.hpp"

#include <algorithm>

#include "syntax/term_tools.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {

bool isImported(const Ontology& ontology, const Axiom& axiom) {
  return std::ranges::binary_search(ontology.importedSources, axiom.location.source);
}

bool isClosureAnnotation(const Terms& terms, Term axiom) {
  return terms.kind(axiom) == Kind::AnnotationAssertion &&
         terms.text(terms.argument(axiom, 0)) == iri::kTransitiveClosureOf;
}

bool isClosedAnnotation(const Terms& terms, Term axiom) {
  if (terms.kind(axiom) != Kind::AnnotationAssertion || terms.text(terms.argument(axiom, 0)) != iri::kClosed)
    return false;
  const std::string_view value = terms.text(terms.argument(axiom, 2));
  return value != "false" && value != "0";
}

bool hasMeaning(const Terms& terms, Term axiom) {
  return isLogicalAxiom(terms.kind(axiom)) || isClosureAnnotation(terms, axiom) ||
         isClosedAnnotation(terms, axiom) || isWellFoundedAnnotation(terms, axiom);
}

}  // namespace starframe
