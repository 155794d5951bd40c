// The Horn rules that lead from the values of an element to the data restrictions that they meet.
#pragma once

#include "saturate/horn_rules.hpp"

namespace starframe {

// A concept of kind DataAtLeast, with an atom that demands it.
struct DataAtom {
  Concept restriction;
  Atom atom;
};

// The same with the two atoms that recognise it (horn_rules.cpp).
struct DataRecogniser {
  Concept restriction;
  Atom sure;
  Atom maybe;
};

// `demands` are all that the rules have. No recogniser is on owl:topDataProperty.
void addValueRules(const KnowledgeBase& kb, std::span<const DataAtom> demands,
                   std::span<const DataRecogniser> recognisers, HornRules& rules, const Budget& budget);

}  // namespace starframe
