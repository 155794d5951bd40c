// The axioms that a release adds to an ontology, and those that it can do without.
#pragma once

#include <vector>

#include "questions/release/options.hpp"
#include "solve/prepared.hpp"

namespace starframe {

// These throw Interrupted if a question ends unknown, since a release is whole or is none.
// Precondition: the ontology is coherent.

std::vector<Term> generateAxioms(PreparedOntology& prepared, Generator generator, bool includeIndirect,
                                 const Job& job);
// A ⊑ X for each X, or each most specific X, among the named classes and the ∃P.B of the properties to
// materialize, for A outside the imports.
std::vector<Term> materializedAxioms(const Ontology& ontology, const ReleaseOptions& options, const Job& job);
// A ⊑ X for each named class and existential restriction X among the conjuncts of a definition of A, outside
// the imports.
std::vector<Term> relaxedAxioms(const Ontology& ontology, const ReleaseOptions& options);

// The axioms A ⊑ B between named classes in which B is no direct superclass.
std::vector<Term> indirectSubclassAxioms(PreparedOntology& prepared, const std::vector<Axiom>& axioms,
                                         const Job& job);
// The subclass axioms that follow from a more specific one, by the subclass axioms and property
// characteristics.
std::vector<Term> reducibleAxioms(const Ontology& ontology, const ReleaseOptions& options, const Job& job);

// Those of the subclass axioms that the ontology does not entail. They are sorted.
std::vector<Term> unentailedInclusions(const Ontology& ontology, std::vector<Term> axioms,
                                       const ReleaseOptions& options, const Job& job);

// Those of the inferences that the ontology cannot state without a change to its models or its admission.
std::vector<Term> unstatableAxioms(const Ontology& ontology, const std::vector<Term>& inferred,
                                   const Budget& budget);

// The operands of an intersection and of those inside it; else the expression itself.
std::vector<Term> conjunctsOfClass(const Terms& terms, Term expression);
bool follows(PreparedOntology& prepared, Term axiom, const Job& job);
const std::vector<Membership>& wholeEntries(const Memberships& found);

}  // namespace starframe
