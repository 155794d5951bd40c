// Ontologies for tests, written briefly.
#pragma once

#include <string>

#include "io/load.hpp"

namespace starframe::testing {

// Axioms in functional syntax, where the keywords below may be shortened and ':' is declared.
inline Ontology ontologyOf(std::string axioms) {
  for (const auto& [brief, full] : std::initializer_list<std::pair<std::string, std::string>>{
           {"some(", "ObjectSomeValuesFrom("},
           {"all(", "ObjectAllValuesFrom("},
           {"and(", "ObjectIntersectionOf("},
           {"or(", "ObjectUnionOf("},
           {"not(", "ObjectComplementOf("},
           {"one(", "ObjectOneOf("},
           {"min(", "ObjectMinCardinality("},
           {"max(", "ObjectMaxCardinality("},
           {"inv(", "ObjectInverseOf("},
           {"plus(", "ObjectTransitiveClosure("},
           {"star(", "ObjectReflexiveTransitiveClosure("},
           {"either(", "ObjectPropertyUnionOf("},
           {"test(", "ObjectPropertyTest("},
           {"irreflexive(", "IrreflexiveObjectProperty("},
           {"chain(", "ObjectPropertyChain("},
           {"self(", "ObjectHasSelf("},
           {"sub(", "SubClassOf("},
           {"subrole(", "SubObjectPropertyOf("},
           {"is(", "ClassAssertion("},
           {"edge(", "ObjectPropertyAssertion("},
           {"fun(", "FunctionalObjectProperty("},
           {"inj(", "InverseFunctionalObjectProperty("},
           {"trans(", "TransitiveObjectProperty("}}) {
    for (std::size_t at = axioms.find(brief); at != std::string::npos; at = axioms.find(brief, at + 1)) {
      if (at == 0 || std::isalpha(static_cast<unsigned char>(axioms[at - 1])) == 0)
        axioms.replace(at, brief.size(), full);
    }
  }
  return parseOntology("Prefix(:=<urn:t#>) Ontology(" + axioms + ")", {}, "test.ofn");
}

// The axioms that close a property.
inline std::string closed(const std::string& property) {
  return "Declaration(ObjectProperty(" + property + ")) AnnotationAssertion(<urn:starframe:closed> " +
         property + " \"true\"^^xsd:boolean) ";
}

}  // namespace starframe::testing
