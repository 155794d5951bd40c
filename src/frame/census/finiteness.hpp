// Marks a set of elements that is finite in every model, so that the census can count it.
#pragma once

#include <span>

#include "clauses/encoder.hpp"

namespace starframe {

// From one finite set to a larger one.
enum class Widening : std::uint8_t {
  Neighbours,  // adds the neighbours that a limit counts, and a choice of those that a demand asks for
  Paths,       // adds one witness path for each eventuality
};

// The demand ∃Q.(C ⊔ ∃Q⁺.C) of an eventuality, and its goal C.
struct FirstStep {
  Atom demand;
  Lit goal;
};

// ∃Q⁺.C ⊑ ∃Q.(C ⊔ ∃Q⁺.C). The census sees this as one demand, whether the goal is near or far.
std::vector<FirstStep> demandFirstSteps(Encoder& encoder);

// Returns a fresh atom, read as `starts` after these widenings.
Lit markFinite(Encoder& encoder, std::span<const Individual> starts, std::span<const Widening> widenings);

}  // namespace starframe
