// The axioms that can matter to a question.
#pragma once

#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// The ⊥-locality module (Cuenca Grau, Horrocks, Kazakov and Sattler, JAIR 2008) for the names in `seeds`. It
// holds every justification of a statement about those names. Axioms come in the order in which they were
// reached, so the closest ones are first.
std::vector<Axiom> localityModule(const Ontology& ontology, std::span<const Term> seeds,
                                  const Budget& budget);

}  // namespace starframe
