// What an ontology has apart from its logical axioms: names, prefixes and annotations.
#pragma once

#include <map>

#include "starframe/ontology.hpp"

namespace starframe::api {

// The IRIs of the entities that it declares or uses, without the built-in classes and properties, under the
// keywords of the functional syntax: Class, ObjectProperty, DataProperty, AnnotationProperty, Datatype and
// NamedIndividual.
STARFRAME_API std::map<std::string, std::vector<std::string>> signatureOf(const Ontology& ontology);
// The namespaces, by their names without the colon.
STARFRAME_API std::map<std::string, std::string> prefixesOf(const Ontology& ontology);

// As in RDF. A node is an IRI, or "_:" and the name of an anonymous individual.
struct Annotation {
  std::string subject;
  std::string node;  // the value, unless that is a literal
  std::optional<Literal> literal;
};

// The triples with this predicate among the annotation assertions, the axioms on annotation properties and
// the header of the ontology.
STARFRAME_API std::vector<Annotation> annotationsOf(const Ontology& ontology, std::string_view predicate);

// The ontology in which each anonymous individual of a logical axiom has become a named one, whose IRI is
// `space` and its name. Nothing if there is none. Keys and rules then apply to these too.
STARFRAME_API std::optional<Ontology> skolemised(const Ontology& ontology, const std::string& space);

}  // namespace starframe::api
