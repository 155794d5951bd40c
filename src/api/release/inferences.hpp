// The axioms that a release adds to an ontology, and those that it can do without.
#pragma once

#include <vector>

#include "solve/prepared.hpp"
#include "starframe/release.hpp"

namespace starframe::api {

// These throw Interrupted if a question ends unknown, since a release is whole or is none.
// Precondition: the ontology is coherent.

std::vector<Term> generateAxioms(PreparedOntology& prepared, Generator generator, bool includeIndirect,
                                 const Job& job);
// A ⊑ X for each most specific X among the named classes and the ∃P.B of these properties, for A outside the
// imports.
std::vector<Term> materializedAxioms(const starframe::Ontology& ontology, const std::vector<Term>& properties,
                                     const Job& job);

// The axioms A ⊑ B between named classes in which B is no direct superclass.
std::vector<Term> indirectSubclassAxioms(PreparedOntology& prepared, const std::vector<Axiom>& axioms,
                                         const Job& job);
// The subclass axioms that follow from a more specific one, by the subclass axioms and property
// characteristics.
std::vector<Term> reducibleAxioms(const starframe::Ontology& ontology, const ReasonOptions& options,
                                  const Job& job);

// Those of the inferences that the ontology cannot state without a change to its models or its admission.
std::vector<Term> unstatableAxioms(const starframe::Ontology& ontology, const std::vector<Term>& inferred,
                                   const starframe::Budget& budget);

// The classes of the axioms that are not imported, ordered by IRI.
std::vector<Term> ownClasses(const starframe::Ontology& ontology);
bool follows(PreparedOntology& prepared, Term axiom, const Job& job);
const std::vector<Membership>& wholeEntries(const Memberships& found);

}  // namespace starframe::api
