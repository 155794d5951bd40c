// An ontology's rules as a Datalog program, with the plain axioms that lead to their bodies.
#pragma once

#include <map>

#include "datatypes/swrl/rule_shape.hpp"
#include "syntax/role_table.hpp"

namespace starframe::rules {

using PredicateId = Id<struct PredicateTag>;

struct Predicate {
  enum class Type : std::uint8_t {
    Member,  // of the class expression `term`, or any individual if that is invalid
    Edge,    // one edge has `role`, which is no inverse
    Path,    // `role` holds, and is not simple
    Prefix,  // a path leads the automaton of `role` to `state`
    Data,    // the data property `term`
    Alike,   // from a value to its likeness (swrl::likenessOf)
    Same,
    Different,  // for heads only
  };

  Type type = Type::Member;
  Term term;
  Role role;
  State state;
  auto operator<=>(const Predicate&) const = default;
};

// A position in Clause::slots.
using Slot = Id<struct SlotTag>;

struct Atom {
  PredicateId predicate;
  std::array<Slot, 2> slots;  // equal for a class
  Term source;                // the atom of a rule that it stands for, if any
};

// A built-in, a data range, or the difference of two individuals.
struct Test {
  const swrl::BuiltIn* builtIn = nullptr;
  Term range;
  std::vector<Slot> slots;
  std::vector<Slot> results;
};

struct Clause {
  struct SlotInfo {
    Term term;           // a variable, an individual or a literal; invalid for a variable of an axiom
    bool named = false;  // takes named individuals only
  };

  // Invalid if it has none.
  Slot find(Term term) const;
  // Adds one if it has none, and for an invalid term.
  Slot slotOf(Term term);

  IdVector<Slot, SlotInfo> slots;
  std::vector<Atom> body;
  std::vector<Test> tests;
  std::vector<Atom> head;
  std::vector<Test> headTests;
  std::optional<swrl::RuleShape> rule;  // none for a clause that follows from axioms
};

class Program {
 public:
  Program(const Ontology& ontology, const RoleTable& roles, const Budget& budget);

  // Invalid if no clause has it.
  PredicateId find(const Predicate& predicate) const;
  PredicateId add(const Predicate& predicate);
  Atom member(Term expression, Slot slot) {
    return {add({Predicate::Type::Member, expression}), {slot, slot}};
  }
  Atom edge(Role role, Slot from, Slot to) { return pair(Predicate::Type::Edge, role, from, to); }
  Atom data(Term property, Slot from, Slot to) {
    return {add({Predicate::Type::Data, property}), {from, to}};
  }

  IdVector<PredicateId, Predicate> predicates;
  std::vector<Clause> clauses;  // the rules first

 private:
  Atom pair(Predicate::Type type, Role role, Slot from, Slot to);
  void addRule(Term rule);
  Atom atomOf(Term atom, bool inBody, Clause& clause);
  Test testOf(Term atom, Clause& clause) const;

  const Terms& terms_;
  const RoleTable& roles_;
  std::map<Predicate, PredicateId> ids_;
};

// Adds clauses that follow from the axioms and derive what the bodies so far ask for (axiom_clauses.cpp).
void addAxiomClauses(const Ontology& ontology, const RoleTable& roles, Program& program,
                     const Budget& budget);

}  // namespace starframe::rules
