// A knowledge base as clauses over atoms, some of which restrict an element's neighbours.
#pragma once

#include "clauses/lit.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

using BoxId = Id<struct BoxTag>;
using DemandId = Id<struct DemandTag>;
using LimitId = Id<struct LimitTag>;
using EventualityId = Id<struct EventualityTag>;
using FocusId = Id<struct FocusTag>;
using Phase = Id<struct PhaseTag>;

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

// A loop in the automaton of an eventuality: a strongly connected set of states, its *phases*. A step from
// phase to phase follows a *witness role*, which leads to the neighbours that are closer to the goal. So no
// path of such steps is endless, and that is the one condition of a theory that clauses do not state.
//
// The descents of a well-founded role are a focus too. Its steps follow ordinary roles, and nothing asks for
// them, but an owed phase is handed down along each. All its phases are pending everywhere.
struct Focus {
  Role witness;  // above the role of each step; invalid for a well-founded role
  Atom later;    // a step is taken; with several phases, from one that is owed
  bool hasOnePhase = true;

  bool isOfDescents() const { return !witness.valid(); }
};

struct PhaseInfo {
  FocusId focus;
  Atom pending;  // a path of one step or more leads from this state to the goal
  Atom owed;     // if the focus has several phases: the paths that are being followed come through this one
  Clause ends;   // `pending` implies one of these, or a step on a witness role
};

// atom → the goal is closer from the phase `to` than from `from`, at the same element.
struct Descent {
  Atom atom;
  Phase from;
  Phase to;
};

// An edge that has the role which holds this clause, and `with` if that is valid, has one of `choices`.
struct RoleClause {
  Role with;
  std::vector<Role> choices;
};

// The plainest eventuality, ∃Q⁺.C. It is `pending`, with pending → ∃Q.C ⊔ later and later → ∃W.pending for
// the witness role W ⊑ Q. It is a focus too, and is listed apart for the arguments that need its form.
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
    Owed,
    Descent,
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
    std::vector<RoleClause> clauses;
    std::vector<Role> disjoint;
    Atom self;  // holds exactly when the role has a loop; invalid if loops do not matter for it
    // Whether demands and limits leave a loop out. Clauses on `self` then account for it.
    bool proper = false;
    bool identity = false;  // it has no edges but loops
    bool isJump = false;    // it stands for no property, so a model needs none of its edges
    FocusId witnessOf;
    Phase from;  // these two for the role of a step
    Phase to;
    std::vector<Phase> descendsTo;  // the phases of well-founded roles that its edges lead into
  };
  // In the core, an atom of kind Edge stands for role(from, this element).
  struct Edge {
    Role role;
    Individual from;
  };
  // A key, whose class has the complement `outside`. `markers` has for each of its roles R atoms that follow
  // from ∃R.{c}, for those c that R may reach by more than an edge of the core.
  struct KeyInfo {
    Lit outside;
    std::vector<std::unordered_map<Atom, Individual>> markers;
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
  IdVector<FocusId, Focus> foci;
  IdVector<Phase, PhaseInfo> phases;
  std::vector<Descent> descents;
  std::vector<KeyInfo> keys;                 // in the order of the knowledge base
  std::unordered_map<Concept, Lit> decided;  // each element has this literal, or that of the complement
  std::vector<Edge> edges;

  IdVector<Individual, Atom> nominals;  // invalid where no concept names the individual
  std::vector<std::vector<Fact>> groundClauses;

  bool isSubRole(Role sub, Role super) const { return containsSorted(roles[sub].supers, super); }
  bool is(Lit lit, AtomKind kind) const {
    return atomOf(lit).index() < atoms.size() && atoms[atomOf(lit)].kind == kind;
  }
  // Whether the literal speaks of the parent, and not of the element alone.
  bool isAboutParent(Lit lit) const { return is(lit, AtomKind::Helped) || is(lit, AtomKind::Counted); }
  // The focus whose paths the literal keeps track of, if it does: it is an owed phase, or a box to one.
  FocusId trackedBy(Lit lit) const {
    if (is(lit, AtomKind::Box)) lit = boxes[BoxId(atoms[atomOf(lit)].index)].target;
    return is(lit, AtomKind::Owed) ? phases[Phase(atoms[atomOf(lit)].index)].focus : FocusId();
  }
  // Whether a nominal in which a link ends has to satisfy this literal of it.
  bool bindsNominal(Lit lit) const { return !isAboutParent(lit) && !trackedBy(lit).valid(); }
};

}  // namespace starframe
