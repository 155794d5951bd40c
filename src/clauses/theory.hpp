// A knowledge base as clauses over atoms, some of which restrict an element's neighbours.
#pragma once

#include "clauses/lit.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

using BoxId = Id<struct BoxTag>;
using DemandId = Id<struct DemandTag>;
using LimitId = Id<struct LimitTag>;
using EventualityId = Id<struct EventualityTag>;

// atom → ∀role.target
struct Box {
  Atom atom;
  Role role;
  Lit target;
};

// atom → ≥count role.filler
struct Demand {
  Atom atom;
  std::uint64_t count;
  Role role;
  Lit filler;
  Atom helped;  // the parent is one of these neighbours
};

// atom → ≤count role.¬exempt
struct Limit {
  Atom atom;
  std::uint64_t count;
  Role role;
  Lit exempt;
  Atom counted;  // the parent is one of these neighbours
};

// ∃Q⁺.C is `pending`, with pending → ∃Q.C ⊔ later and later → ∃W.pending. The witness role W ⊑ Q leads to
// the neighbours that are closer to the goal. So it has no endless path, and that is the one condition of
// a theory that clauses do not state.
struct Eventuality {
  Concept source;
  Role base;
  Lit goal;
  Role witness;
  Atom pending;
  Atom later;
};

// Every model of the knowledge base satisfies the theory when each atom is read as its concept, so a
// refutation is sound. An atom implies its concept, so a model of the theory is one of the knowledge base.
struct Theory {
  enum class AtomKind : std::uint8_t {
    Plain,
    Name,
    Nominal,
    Self,
    Box,
    Demand,
    Limit,
    Data,
    Edge,
    Helped,
    Counted
  };
  // `index` is a ConceptName, an Individual, a Role, a Concept for Data, or a position in the kind's table.
  struct AtomInfo {
    AtomKind kind = AtomKind::Plain;
    std::uint32_t index = 0;
  };
  struct RoleInfo {
    std::vector<Role> supers;  // reflexive and sorted, without closures
    std::vector<Role> disjoint;
    Atom self;  // holds exactly when the role has a loop; invalid if loops do not matter for it
    // Whether demands and limits leave a loop out. Clauses on `self` then account for it.
    bool proper = false;
    EventualityId witnessOf;
  };
  // In the core, an atom of kind Edge stands for role(from, this element).
  struct Edge {
    Role role;
    Individual from;
  };
  struct Fact {
    Individual individual;
    Lit lit;
  };

  Concepts concepts;
  IdVector<Atom, AtomInfo> atoms;
  IdVector<Role, RoleInfo> roles;  // those of the knowledge base, then made-up ones
  std::vector<Clause> clauses;
  IdVector<BoxId, Box> boxes;
  IdVector<DemandId, Demand> demands;
  IdVector<LimitId, Limit> limits;
  IdVector<EventualityId, Eventuality> eventualities;
  std::vector<Edge> edges;

  IdVector<Individual, Atom> nominals;  // invalid where no concept names the individual
  std::vector<std::vector<Fact>> groundClauses;

  bool isSubRole(Role sub, Role super) const { return containsSorted(roles[sub].supers, super); }
  bool is(Lit lit, AtomKind kind) const {
    return atomOf(lit).index() < atoms.size() && atoms[atomOf(lit)].kind == kind;
  }
  // Whether the literal speaks of the parent, and not of the element alone.
  bool isAboutParent(Lit lit) const { return is(lit, AtomKind::Helped) || is(lit, AtomKind::Counted); }
};

}  // namespace starframe
