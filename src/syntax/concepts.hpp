// Interned concepts in negation normal form.
#pragma once

#include <span>

#include "support/arena.hpp"
#include "support/intern_table.hpp"
#include "syntax/role.hpp"
#include "syntax/terms.hpp"

namespace starframe {

// Concepts are made in complementary pairs, so ¬̇C is one bit away from C.
using Concept = Id<struct ConceptTag>;
constexpr Concept negate(Concept c) { return Concept(c.index() ^ 1U); }

// Complementary kinds are neighbours, in the order of their concepts.
enum class ConceptKind : std::uint8_t {
  Top,
  Bottom,
  Name,
  NotName,
  Nominal,
  NotNominal,
  Self,
  NotSelf,
  And,  // two operands or more, sorted
  Or,
  Some,  // an eventuality when its role is a closure
  All,
  AtLeast,      // count ≥ 2
  AtMost,       // count ≥ 1
  DataAtLeast,  // count ≥ 1
  DataAtMost,   // count ≥ 0; ∀P.D is ≤0 P.¬D
};

// A data range as written, or its complement. A Literal stands for the range of its one value, and an
// invalid term for rdfs:Literal.
struct DataRange {
  Term term;
  bool complemented = false;
  auto operator<=>(const DataRange&) const = default;
};

// Constructors simplify what is trivially ⊤ or ⊥. They keep C ⊔ ¬C for a compound C, since the checker
// confirms it only where an engine has decided C. Spans stay valid while concepts are added, and a copy keeps
// all handles, so an engine extends a copy of its own.
class Concepts {
 public:
  static constexpr Concept kTop{0};
  static constexpr Concept kBottom{1};

  Concepts();

  Concept name(ConceptName name);
  Concept nominal(Individual individual);
  Concept self(Role role);
  Concept conjunction(std::vector<Concept> operands);
  Concept disjunction(std::vector<Concept> operands);
  Concept some(Role role, Concept filler) { return atLeast(1, role, filler); }
  Concept all(Role role, Concept filler) { return negate(some(role, negate(filler))); }
  Concept atLeast(std::uint64_t count, Role role, Concept filler);
  Concept atMost(std::uint64_t count, Role role, Concept filler) {
    return negate(atLeast(count + 1, role, filler));
  }
  Concept dataAtLeast(std::uint64_t count, DataRole role, DataRange range);
  Concept dataAtMost(std::uint64_t count, DataRole role, DataRange range) {
    return negate(dataAtLeast(count + 1, role, range));
  }

  // Each accessor applies to the kinds that have the part.
  ConceptKind kind(Concept c) const { return nodes_[c].kind; }
  ConceptName nameOf(Concept c) const { return ConceptName(nodes_[c].symbol); }
  Individual individual(Concept c) const { return Individual(nodes_[c].symbol); }
  Role role(Concept c) const { return Role(nodes_[c].symbol); }
  DataRole dataRole(Concept c) const { return DataRole(nodes_[c].symbol); }
  DataRange dataRange(Concept c) const { return nodes_[c].range; }
  std::uint64_t count(Concept c) const { return nodes_[c].count; }  // 1 for Some, 0 for All
  Concept filler(Concept c) const { return nodes_[c].operands[0]; }
  // The operands of And and Or, the one filler of a restriction on a role, and else nothing.
  std::span<const Concept> operands(Concept c) const { return nodes_[c].operands; }

  std::size_t size() const { return nodes_.size(); }

 private:
  struct Node {
    ConceptKind kind = ConceptKind::Top;
    std::uint32_t symbol = 0;
    std::uint64_t count = 0;
    DataRange range;
    std::span<const Concept> operands;
  };

  Concept intern(Node node);

  IdVector<Concept, Node> nodes_;
  InternTable<Concept> table_;
  Arena<Concept> operandLists_;
};

}  // namespace starframe
