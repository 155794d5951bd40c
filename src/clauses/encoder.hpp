// Builds the theory of a knowledge base, and extends it.
#pragma once

#include <map>
#include <set>

#include "clauses/theory.hpp"
#include "support/budget.hpp"
#include "syntax/features.hpp"

namespace starframe {

// Keys and loops among the individuals are left to the core. Everything that is added later holds in every
// model of the knowledge base, once fresh atoms and individuals are read as their comments say.
class Encoder {
 public:
  Encoder(const KnowledgeBase& kb, const Budget& budget);

  // Adds what is missing after an extension.
  const Theory& finish();
  const Theory& theory() const { return theory_; }
  const Features& features() const { return features_; }  // of the knowledge base
  Concepts& concepts() { return theory_.concepts; }

  // A literal that implies the concept.
  Lit encode(Concept c);
  Lit box(Role role, Lit target);
  Lit demand(std::uint64_t count, Role role, Lit filler);
  Lit limit(std::uint64_t count, Role role, Lit exempt);
  Atom addAtom(Theory::AtomKind kind = Theory::AtomKind::Plain, std::size_t index = 0);
  // A fresh role and its inverse, below `super` if that is valid.
  Role addRole(Role super);
  void addClause(Clause clause);
  void addGroundClause(std::vector<Theory::Fact> clause) {
    theory_.groundClauses.push_back(std::move(clause));
  }
  Individual addIndividual() { return theory_.nominals.add(); }
  // A fresh role that stands for no property, below `super` if that is valid.
  Role addJump(Role super);
  // A fresh atom that meets the eventuality. The caller adds clauses by which it implies its concept.
  Lit addEnd(EventualityId eventuality);
  Lit nominal(Individual individual) { return encode(concepts().nominal(individual)); }
  // The individuals that a ray may end in.
  const std::set<Individual>& rayTargets() const { return rayTargets_; }
  bool isFunctional(Role role) const { return functional_[role].valid(); }

  // For telling people what an atom is read as.
  std::unordered_map<Lit, Concept> conceptsOfLiterals() const;
  // The atom of a state in the automaton of ∀role.target, or of ∃role.goal if `goal` is valid.
  struct PathState {
    Atom atom;
    Role role;
    State state;
    Lit target;
    Concept goal;
  };
  const std::vector<PathState>& pathStates() const { return pathStates_; }

  // Adds a focus against the descents of the role that have at most so many idle moves between two laps.
  void forbidDescents(const WellFoundedness& order, unsigned idle);

  // These return false if they were called with the same arguments before.
  // Forbids a witness path from the individual in a phase back to itself in that phase.
  bool forbidWitnessLoop(Phase phase, Individual individual);
  // Makes each role edge between the individual and the core an edge of the core, and not a ray.
  bool exposeEdges(Role role, Individual individual);

 private:
  using Restriction = std::tuple<std::uint64_t, Role, Lit>;

  // encoder_roles.cpp
  void encodeRoles();
  void encodeCovers();
  void encodeLoops();
  void addMeet(Role first, Role second, Role both);
  void keepNominalsSingle();

  // encoder_axioms.cpp
  void encodeAxioms();
  std::vector<ConceptAssertion> orientedAssertions();
  void require(std::vector<Concept> disjuncts);
  void encodeDisjoint(const std::vector<Concept>& members);
  void encodeUnions();
  void forbidLoopsThroughNominals();
  void encodeKeys();
  void markKeyValues(Individual value, bool always);
  bool isTrigger(Concept c);
  Lit trigger(Concept c);

  // encoder.cpp
  Lit build(Concept c);
  Lit disjunction(std::vector<Concept> disjuncts, Clause clause);
  unsigned cost(Concept c);
  Lit all(Role role, Lit target);
  Lit atLeast(std::uint64_t count, Role role, Lit filler);
  Lit atMost(std::uint64_t count, Role role, Lit exempt);
  Lit both(Lit a, Lit b);

  // encoder_paths.cpp
  class PathEncoder;
  Lit eventuality(Concept c);

  const KnowledgeBase& kb_;
  const Budget& budget_;
  Features features_;
  Theory theory_;
  IdVector<Concept, Lit> encoded_;
  IdVector<Concept, Lit> triggers_;
  IdVector<Concept, std::int8_t> isTrigger_;
  IdVector<Concept, unsigned> costs_;
  std::map<std::pair<Role, Lit>, Lit> boxes_;
  std::map<std::pair<Role, Lit>, Lit> pathBoxes_;
  std::vector<PathState> pathStates_;
  std::map<Restriction, Lit> demands_;
  std::map<Restriction, Lit> limits_;
  IdVector<Role, Role> functional_;           // a functional role above it, if any
  IdVector<Role, std::vector<Lit>> domains_;  // what every source of the role is
  std::vector<Role> disjointCovers_;          // each lies above two disjoint roles
  std::set<Individual> rayTargets_;
  std::map<Individual, std::size_t> singled_;  // for so many demands
  std::set<Individual> neverReturning_;
  std::set<std::pair<Phase, Individual>> loopFree_;
  std::optional<EdgeGroups> edgeGroups_;
  std::set<std::tuple<std::size_t, std::size_t, Individual>> marked_;  // a key, one of its roles, a value
  std::set<std::pair<Role, Individual>> exposed_;
  std::size_t seededDemands_ = 0;
};

}  // namespace starframe
