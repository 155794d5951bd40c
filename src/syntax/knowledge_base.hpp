// An ontology in normal form: what every engine starts from.
#pragma once

#include <memory>
#include <unordered_map>
#include <vector>

#include "syntax/concepts.hpp"
#include "syntax/role_box.hpp"
#include "syntax/round_trips.hpp"

namespace starframe {

struct ConceptInclusion {
  Concept sub;
  Concept super;
};

struct ConceptAssertion {
  Individual individual;
  Concept member;
};

// The role is never a defined one: Q⁺(a, b) becomes a: ∃Q⁺.{b}.
struct RoleAssertion {
  Role role;
  Individual from;
  Individual to;
};

// Applies to individuals whose term is a NamedIndividual.
struct Key {
  Concept domain;
  std::vector<Role> roles;
  std::vector<DataRole> dataRoles;
};

// chain[0] ∘ … ∘ chain[n-1] ⊑ choices[0] ⊔ … ⊔ choices[m-1]
struct UnionInclusion {
  std::vector<Role> chain;
  std::vector<Role> choices;
};

// An edge that has both `first` and `second` has `both`, which is made up.
struct RoleMeet {
  Role first;
  Role second;
  Role both;
};

// No element reaches itself by a role that is not simple. syntax/acyclicity.hpp says what an engine has to
// do.
struct Irreflexivity {
  std::vector<Move> moves;
  std::vector<Role> rotations;
};

// No path along the role is endless. That it has no cycle is among the irreflexivities, so an engine that
// ignores this decides a relaxation. syntax/well_founded.hpp says what is left to do.
struct WellFoundedness {
  Role role;
  std::vector<Move> moves;
};

struct DataRoleBox {
  IdVector<DataRole, Term> properties;
  Reachability<DataRole> superRoles;
  std::vector<std::pair<DataRole, DataRole>> disjoint;
  DataRole top;  // owl:topDataProperty, if a restriction or an assertion uses it
  std::unordered_map<Term, Term> datatypeDefinitions;
};

// What has no field of its own is a concept inclusion or assertion:
//   domain ∃R.⊤ ⊑ C     range ⊤ ⊑ ∀R.C       functional ⊤ ⊑ ≤1 R.⊤     (ir)reflexive ⊤ ⊑ (¬)∃R.Self
//   ¬R(a, b) is a: ∀R.¬{b}     P(a, v) is a: ≥1 P.{v}     a bottom property B has ⊤ ⊑ ∀B.⊥
// owl:topObjectProperty is a role U with u ∘ u⁻ ⊑ U and ⊤ ⊑ ∃u.{hub}, for a fresh u and hub.
// A test T of the class C has C ⊑ ∃T.Self, so that ∀ follows it like any edge.
// Names that starframe made up have an invalid term. Every declared name is present.
struct KnowledgeBase {
  std::shared_ptr<const Terms> terms;
  Concepts concepts;
  RoleBox roles;
  DataRoleBox dataRoles;
  IdVector<ConceptName, Term> classes;
  IdVector<Individual, Term> individuals;

  std::vector<ConceptInclusion> inclusions;
  std::vector<ConceptInclusion> equivalences;          // sub ≡ super; a concept name comes first
  std::vector<std::vector<Concept>> disjointConcepts;  // pairwise
  std::vector<std::pair<Role, Role>> disjointRoles;    // simple; asymmetry is (R, R⁻)
  std::vector<UnionInclusion> unionInclusions;
  std::vector<RoleMeet> roleMeets;
  std::vector<Irreflexivity> irreflexive;
  std::vector<WellFoundedness> wellFounded;
  std::unordered_map<Role, Concept>
      tests;  // the class of each test that is in use, under both its directions
  std::vector<Key> keys;
  std::vector<Term> rules;  // DLSafeRule axioms, which the engines do not read

  std::vector<ConceptAssertion> conceptAssertions;
  std::vector<RoleAssertion> roleAssertions;
  // Each individual that is stated to equal an earlier one, directly or not, comes once, after the first of
  // them.
  std::vector<std::pair<Individual, Individual>> sameIndividuals;
  std::vector<std::vector<Individual>> differentIndividuals;  // pairwise

  // For each individual, the first that it is stated to equal, or itself.
  IdVector<Individual, Individual> firstEquals() const {
    IdVector<Individual, Individual> firsts;
    for (const Individual individual : individuals.ids()) firsts.add(individual);
    for (const auto& [first, other] : sameIndividuals) firsts[other] = first;
    return firsts;
  }
  // A fresh atomic concept that is no class: a loop of a made-up role.
  Concept addMark() { return concepts.self(roles.addLoneRole()); }
};

}  // namespace starframe
