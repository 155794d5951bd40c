// Walking, rewriting and inventing terms.
#pragma once

#include <functional>
#include <vector>

#include "syntax/ontology.hpp"

namespace starframe {

// The roots and all terms below them, each once.
std::vector<Term> subterms(const Terms& terms, std::span<const Term> roots);
// The same for an ontology's declarations and the axioms that have meaning.
std::vector<Term> subterms(const Ontology& ontology);

// The entities of one kind that the ontology declares or uses, ordered by IRI, without built-in ones.
std::vector<Term> signature(const Ontology& ontology, Kind kind);
bool isBuiltIn(const Terms& terms, Term entity);
void sortByText(const Terms& terms, std::vector<Term>& leaves);

// `term` with every occurrence of `from` replaced.
Term substitute(Terms& terms, Term term, Term from, Term to);

// A leaf that differs from all made so far.
Term freshLeaf(Terms& terms, Kind kind);
bool isFreshLeaf(const Terms& terms, Term leaf);
Term thing(Terms& terms);
Term nothing(Terms& terms);
// The one operand itself, or their intersection, union or the like.
Term junction(Terms& terms, Kind kind, std::span<const Term> operands);
// The property below any ObjectInverseOf and ObjectTransitiveClosure.
Term namedProperty(const Terms& terms, Term expression);

// An ontology with the terms, sources and prefixes of `whole`, and these axioms.
Ontology withAxioms(const Ontology& whole, std::vector<Axiom> axioms);

// The annotation axiom that makes `closure` exactly `base`⁺, and the two properties of such an axiom.
Term closureAnnotation(Terms& terms, Term closure, Term base);
std::pair<Term, Term> closureAndBase(Terms& terms, Term annotation);
// The annotation axiom that closes `property`, and the property of such an axiom.
Term closedAnnotation(Terms& terms, Term property);
Term closedProperty(Terms& terms, Term annotation);
// IrreflexiveObjectProperty(ObjectTransitiveClosure(property))
Term acyclicity(Terms& terms, Term property);

// That no path along `path` is endless: for a named property the annotation, which is plain OWL, and else
// WellFoundedObjectProperty(path).
Term wellFoundedness(Terms& terms, Term path);
// <urn:starframe:wellFounded>, with any value but false.
bool isWellFoundedAnnotation(const Terms& terms, Term axiom);
// The path of either form. Invalid for any other axiom, and for an annotation of what is no object property.
Term wellFoundedPath(const Terms& terms, Term axiom);

}  // namespace starframe
