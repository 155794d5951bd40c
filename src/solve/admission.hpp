// The border of the logic: what is admitted to the engines, and what is refused or dropped.
#pragma once

#include "syntax/normalise.hpp"

namespace starframe {

// The normal form. Throws OutsideLogic with the violations of both the object and the data side.
KnowledgeBase admit(const Ontology& ontology, const Budget& budget);

// A violation that has its axioms, not their positions.
struct Refusal {
  std::string cause;
  std::vector<Axiom> culprits;
  std::vector<Axiom> context;
};
std::vector<Refusal> refusalsOf(const Ontology& ontology, const OutsideLogic& error);

// Removes culprits until the rest is admitted, and returns them.
std::vector<Refusal> dropUnsupported(Ontology& ontology, const Budget& budget);

// Removes the axioms that are outside OWL 2 EL, and returns them by cause. Their names stay declared. No
// property is closed in what is left, so that is weaker than the whole.
std::vector<Refusal> restrictToEl(Ontology& ontology, const Budget& budget);

}  // namespace starframe
