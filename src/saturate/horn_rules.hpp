// The terminology as deterministic rules over atoms, with a record of what the rules leave out.
#pragma once

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// Stands for a set of elements: a class, or something the rules need to remember.
using Atom = Id<struct AtomTag>;

struct HornRules {
  static constexpr Atom kTop{0};
  static constexpr Atom kBottom{1};
  static constexpr Atom atomOf(ConceptName name) { return Atom(std::size_t{name.index()} + 2); }

  // With `other`, the atom implies `conclusion`.
  struct Pair {
    Atom other;
    Atom conclusion;
    auto operator<=>(const Pair&) const = default;
  };
  // Every neighbour of the premise across one edge has the filler.
  struct Universal {
    Atom premise;
    Atom filler;
  };
  struct Restriction {
    enum class Type {
      AtLeast,  // `count` neighbours have `filler`
      AtMost,   // `count` neighbours are in a concept that `filler` implies, and that implies `maybe`
      Loop,     // ∃role.Self
      Link,     // ∃role.{individual}
      Nominal,  // {individual}
      Data,     // the data restriction `source`
      Choice,   // one of `options` should be derived; if none is, the rules have missed something
    };
    Type type = Type::Choice;
    Role role;
    std::uint64_t count = 0;
    Atom filler;
    Atom maybe;
    Concept source;
    Individual individual;
    std::vector<Atom> options;   // sorted
    std::vector<Atom> remedies;  // the options that make their disjunct true, with the classes last
  };
  struct Consequences {
    std::vector<Atom> implied;
    std::vector<Pair> pairs;  // sorted
    std::vector<Restriction> restrictions;
    bool sends = false;    // it is the premise of a universal
    bool demands = false;  // its rules make its concept true, where those of other atoms find that it is
  };

  IdVector<Atom, Consequences> atoms;
  IdVector<Role, std::vector<Universal>> universals;
  IdVector<Individual, std::vector<Atom>> assertions;  // empty if they are left out
  IdVector<Role, Atom> loops;                          // of ∃R.Self for role names, where there is one
};

// An eventuality is not Horn. It keeps some of its consequences, and leaves a Choice.
// Keys are ignored, and role assertions stay in `kb`.
HornRules compileHornRules(const KnowledgeBase& kb, bool withAssertions, const Budget& budget);

}  // namespace starframe
