// The propositional atoms of the core, each made when it is first asked for.
#pragma once

#include "startypes/sat_solver.hpp"
#include "support/intern_table.hpp"
#include "syntax/role.hpp"

namespace starframe {

class GroundAtoms {
 public:
  enum class Kind : std::uint8_t { None, Member, Edge, Equal, Helps };
  struct Meaning {
    Kind kind = Kind::None;
    std::uint32_t symbol = 0;  // the Atom of a Member, the Role of an Edge, the DemandId of a Helps
    Individual first;
    Individual second;
    bool operator==(const Meaning&) const = default;
  };

  explicit GroundAtoms(SatSolver& sat) : sat_(sat) {}

  // Invalid if it has not been made.
  Atom find(const Meaning& meaning) const {
    return table_.find(hash(meaning), [&](Atom atom) { return meanings_[atom] == meaning; });
  }
  Atom make(const Meaning& meaning) {
    if (const Atom known = find(meaning); known.valid()) return known;
    const Atom atom = sat_.addAtom();
    meanings_.grown(atom) = meaning;
    table_.insert(hash(meaning), atom);
    return atom;
  }
  Meaning meaning(Atom atom) const { return meanings_[atom]; }

 private:
  static std::uint64_t hash(const Meaning& meaning) {
    return hashCombine(
        hashCombine(meaning.symbol * std::uint64_t{8} + static_cast<std::uint64_t>(meaning.kind), 0),
        (std::uint64_t{meaning.first.index()} << 32) | meaning.second.index());
  }

  SatSolver& sat_;
  IdVector<Atom, Meaning> meanings_ = IdVector<Atom, Meaning>(1);
  InternTable<Atom> table_;
};

}  // namespace starframe
