// Classification and realization: all classes of each class, or of each individual.
#pragma once

#include "solve/prepared.hpp"

namespace starframe {

// When the budget stops, these return what is settled so far.

// An entry for each class of the knowledge base, and then one for ⊤. The result is kept in `prepared`.
const Memberships& classify(PreparedOntology& prepared, const Job& job);
// The same, but no entry has an undecided class, and the known ones may be only a lower bound.
Memberships satisfiableClasses(PreparedOntology& prepared, const Job& job);

// An entry for each individual of the knowledge base; those that are not named have no classes. It classifies
// first, and has no entries unless that ends with Consistent. The result is kept in `prepared`.
const Memberships& realize(PreparedOntology& prepared, const Job& job);
// The same without classifying, and no class but `only` need be looked for.
Memberships membersOf(PreparedOntology& prepared, ConceptName only, const Job& job);

}  // namespace starframe
