// The hierarchies of object and data properties.
#pragma once

#include "solve/prepared.hpp"

namespace starframe {

// As a classification, in which each property stands in the place of a class. An empty property is
// unsatisfiable, and the last entry is that of the top property.
struct PropertyOrder {
  IdVector<ConceptName, Term> properties;  // ordered by IRI, each before its inverse
  Memberships found;
};

PropertyOrder orderObjectProperties(PreparedOntology& prepared, bool withInverses, const Job& job);
PropertyOrder orderDataProperties(PreparedOntology& prepared, const Job& job);

struct EmptyProperties {
  std::vector<Term> properties;
  StopReason reason;  // why there may be more
};
// The properties of these kinds that have no pair in any model. Precondition: the ontology is consistent.
EmptyProperties emptyProperties(PreparedOntology& prepared, std::span<const Kind> kinds, const Job& job);

}  // namespace starframe
