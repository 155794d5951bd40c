// Small random ontologies, the same for the same seed.
#pragma once

#include <cstdint>
#include <optional>
#include <random>

#include "syntax/ontology.hpp"

namespace starframe::random {

struct Fragment {
  bool closure = false;
  bool inverses = false;
  bool counting = false;
  bool nominals = false;
  bool transitivity = false;
  bool roleAxioms = false;  // chains, self, disjoint roles, the top property
  bool data = false;
  // Favours injective functions, paths to nominals and endless chains, so that many models are infinite.
  bool frames = false;
  bool paths = false;       // chains, unions, stars and tests in restrictions
  bool closed = false;      // closed properties
  bool acyclicity = false;  // irreflexive and asymmetric properties that are not simple
  bool keys = false;
  bool unions = false;  // inclusions in unions
  bool wellFounded = false;
};

using Dice = std::mt19937_64;
// Unlike the standard distributions, the same with every standard library.
inline std::size_t roll(Dice& dice, std::size_t sides) { return dice() % sides; }

Fragment randomFragment(Dice& dice);
// The same, and in two cases of three with some of the features from `paths` on.
Fragment widerFragment(Dice& dice);
// Always inside the logic.
Ontology randomOntology(Dice& dice, const Fragment& fragment);
// The same with a path expression in place of the closed property that has one, if there is such a property.
std::optional<Ontology> withPathForClosed(const Ontology& ontology);
// The same up to the names and the order of the axioms.
Ontology renamedAndShuffled(Dice& dice, const Ontology& ontology);

}  // namespace starframe::random
