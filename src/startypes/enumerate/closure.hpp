// cl(T, R) of Le Duc, Lamolle and Curé: the concepts that a label decides, and what it asks of them.
#pragma once

#include <span>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

class Closure {
 public:
  // A core with the universal restriction has `filler` on each ray with the role (conditions 9 and 10).
  struct Push {
    Role role;
    Concept filler;
  };
  // A made-up name: some path leads the automaton of the restriction's role from `state` to its filler.
  struct Remainder {
    Concept restriction;
    State state;
  };

  // With a valid `core`, that of its locality module. Throws InputError on a construct that has no
  // star-types.
  Closure(const KnowledgeBase& kb, const Budget& budget, Concept core = {});

  const KnowledgeBase& kb() const { return kb_; }
  const Concepts& concepts() const { return concepts_; }
  // What every core label is to have.
  Concept core() const { return core_; }
  // The positive one of each complementary pair, operands first.
  const std::vector<Concept>& members() const { return members_; }
  // True in every label.
  const std::vector<Concept>& axioms() const { return axioms_; }
  // Those that a ray can carry, with their inverses: no closure is among them.
  const std::vector<Role>& roles() const { return roles_; }
  std::span<const Push> pushesOf(Concept universal) const { return pushes_[universal]; }
  // Null for a name of the knowledge base.
  const Remainder* remainderOf(ConceptName name) const {
    return name.index() < kb_.classes.size() ? nullptr : &remainders_[name.index() - kb_.classes.size()];
  }

  // A name, a nominal or a restriction. The other members follow from these.
  bool isAtom(Concept member) const {
    return member != Concepts::kTop && concepts_.kind(member) != ConceptKind::And;
  }
  // Whether it asks for rays. A ray never carries a closure, so condition 5 leaves ∃Q⁺.C to condition 11.
  bool isDemand(Concept c) const;
  // The role that a ray has if it counts for this one.
  Role rayRole(Role role) const { return kb_.roles.isClosure(role) ? kb_.roles.base(role) : role; }

 private:
  void collectAxioms();
  void collect(Concept c);
  void collectTransitive(Concept some);
  void collectRemainders(Concept some);
  void collectSelves();
  void push(Concept some, Role role, Concept filler);

  const KnowledgeBase& kb_;
  const Budget& budget_;
  Concepts concepts_;
  Concept core_;
  std::vector<Concept> axioms_;
  std::vector<Concept> members_;
  std::vector<Role> roles_;
  IdVector<Concept, bool> seen_;
  IdVector<Concept, std::vector<Push>> pushes_;
  std::vector<Remainder> remainders_;
};

}  // namespace starframe
