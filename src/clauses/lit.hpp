// Propositional atoms and their literals.
#pragma once

#include <vector>

#include "support/id.hpp"

namespace starframe {

using Atom = Id<struct AtomTag>;
using Lit = Id<struct LitTag>;
using Clause = std::vector<Lit>;

constexpr Lit holds(Atom atom) { return Lit(std::size_t{atom.index()} * 2); }
constexpr Lit operator~(Lit lit) { return Lit(lit.index() ^ 1U); }
constexpr Lit fails(Atom atom) { return ~holds(atom); }
constexpr Atom atomOf(Lit lit) { return Atom(lit.index() / 2); }
constexpr bool isPositive(Lit lit) { return (lit.index() & 1U) == 0; }
constexpr Lit withSignOf(Lit lit, Lit positive) { return isPositive(lit) ? positive : ~positive; }

// Atom 0 is true everywhere.
inline constexpr Lit kTrue = holds(Atom(0));
inline constexpr Lit kFalse = ~kTrue;

// `label` is sorted, and all other atoms are false.
inline bool satisfies(const std::vector<Atom>& label, Lit lit) {
  return containsSorted(label, atomOf(lit)) == isPositive(lit);
}

// The clause which says that these literals do not all hold.
inline Clause denial(std::vector<Lit> literals) {
  for (Lit& lit : literals) lit = ~lit;
  return literals;
}

}  // namespace starframe
