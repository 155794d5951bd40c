// The propositional atoms of the core, each made when it is first asked for.
#pragma once

#include "clauses/sat_solver.hpp"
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

  GroundAtoms(SatSolver& sat, std::size_t individuals) : sat_(sat), tables_(individuals) {}

  // Invalid if it has not been made.
  Atom find(const Meaning& meaning) const {
    return tables_[meaning.first].find(hash(meaning), [&](Atom atom) { return meanings_[atom] == meaning; });
  }
  Atom make(const Meaning& meaning) {
    if (const Atom known = find(meaning); known.valid()) return known;
    const Atom atom = sat_.addAtom();
    meanings_.grown(atom) = meaning;
    tables_[meaning.first].insert(hash(meaning), atom);
    return atom;
  }
  // One without a meaning.
  Atom fresh() {
    const Atom atom = sat_.addAtom();
    meanings_.grown(atom) = {};
    return atom;
  }
  Meaning meaning(Atom atom) const { return meanings_[atom]; }

 private:
  static std::uint64_t hash(const Meaning& meaning) {
    return hashCombine(0, (meaning.symbol * std::uint64_t{8} + static_cast<std::uint64_t>(meaning.kind)) ^
                              (std::uint64_t{meaning.second.index()} << 32));
  }

  SatSolver& sat_;
  IdVector<Atom, Meaning> meanings_ = IdVector<Atom, Meaning>(1);
  IdVector<Individual, InternTable<Atom>> tables_;  // one for each individual keeps look-ups local
};

}  // namespace starframe
