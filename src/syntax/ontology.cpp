#include "syntax/ontology.hpp"

#include "syntax/vocabulary.hpp"

namespace starframe {

bool isClosureAnnotation(const Terms& terms, Term axiom) {
  return terms.kind(axiom) == Kind::AnnotationAssertion &&
         terms.text(terms.argument(axiom, 0)) == iri::kTransitiveClosureOf;
}

bool hasMeaning(const Terms& terms, Term axiom) {
  return isLogicalAxiom(terms.kind(axiom)) || isClosureAnnotation(terms, axiom);
}

}  // namespace starframe
