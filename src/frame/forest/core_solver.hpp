// Chooses the core. Its labels are choices made once for the whole model, so it is one propositional problem.
#pragma once

#include <optional>
#include <set>

#include "clauses/lemmas.hpp"
#include "frame/forest/core.hpp"
#include "frame/forest/ground_atoms.hpp"
#include "frame/trace/forest_narrator.hpp"
#include "startypes/neighbourhood.hpp"

namespace starframe {

// A clause of the theory is instantiated for an individual only once all its negative atoms have been true
// there. So the cost follows the assertions and what they imply.
class CoreSolver {
 public:
  CoreSolver(const KnowledgeBase& kb, Lemmas& lemmas, const Budget& budget, const ForestNarrator& narrator);

  // A core that satisfies the clauses, boxes and keys, and has no loop that it may not have; or nothing
  // if there is none. Demands and limits are left to the rays.
  std::optional<Core> next();
  // Later calls of next() keep to these, and to no earlier ones.
  void assume(const Premises& premises);
  // False if unit propagation refutes the premises.
  bool admitsPremises() { return sat_.propagates(assumptions_); }
  // After a failure: the facts of the premises that it rests on.
  std::vector<Theory::Fact> culprits() const;
  GivenNeighbours neighboursOf(const Core& core, Individual element, const Label& label) const;
  // Rules out, for later calls of next(), what causes this shortage at the element.
  void learn(const Core& core, Individual element, const Shortage& shortage);

 private:
  using Kind = GroundAtoms::Kind;
  struct SeenEdge {
    Role role;
    Individual to;
    Atom atom;
  };
  struct Seen {
    std::vector<std::pair<BoxId, Atom>> boxes;
    std::vector<SeenEdge> edges;
  };

  // core_grounding.cpp
  void addAssertions(const KnowledgeBase& kb);
  void indexClauses();
  Lit member(Individual individual, Lit lit);
  Lit edge(Role role, Individual from, Individual to);
  Lit equal(Individual a, Individual b);
  Lit helps(DemandId id, Individual from, Individual to);
  void instantiate(const Clause& clause, Individual individual);
  void becameTrue(Atom atom);
  void memberBecameTrue(Atom ground, Individual individual, Atom atom);
  void edgeBecameTrue(Atom ground, Role role, Individual from, Individual to);

  // core_solver.cpp
  struct Assignment;
  Assignment readAssignment() const;
  std::vector<Clause> faultsOf(Core& core);
  void findElements(Assignment& assignment, std::vector<Clause>& lemmas);
  void shareFacts(Assignment& assignment, std::vector<Clause>& lemmas);
  std::vector<Individual> neighboursWhere(const Core& core, Individual element, Role role, Lit lit) const;
  Clause countedClause(Individual element, LimitId id, std::span<const Individual> counted);

  // core_loops.cpp
  std::vector<Clause> witnessLoops(const Core& core);
  std::vector<Clause> forbiddenLoops(const Core& core);

  // core_unfounded.cpp
  class UnfoundedSets;
  // `loops` are clauses against witness cycles of the core.
  std::vector<Clause> unfoundedSets(const Core& core, const std::vector<Clause>& loops);

  // core_keys.cpp
  class KeyChecker;
  struct KeyValues {
    KeyValues(const KnowledgeBase& kb, const Concepts& known, const Budget& budget)
        : concepts(known), solver(kb, concepts, budget) {}
    Concepts concepts;  // with "lacks this value" for those that keys have met
    DataSolver solver;
  };
  // If there are none, gives the core its data values and takes the atoms that are about them out of its
  // labels.
  std::vector<Clause> brokenKeys(Core& core);

  const KnowledgeBase& kb_;
  std::unique_ptr<KeyValues> keyValues_;
  const Theory& theory_;
  Lemmas& lemmas_;
  const Budget& budget_;
  const ForestNarrator& narrator_;
  SatSolver sat_;
  GroundAtoms atoms_;
  std::vector<Clause> clauses_;
  IdVector<Atom, bool> isCrowded_;                        // it is negative in many clauses
  IdVector<Atom, std::vector<const Clause*>> clausesOf_;  // by the negative literals that they wait for
  IdVector<Individual, Individual> asserted_;             // the least name asserted to be the same
  IdVector<Individual, std::vector<std::size_t>> differentIn_;
  IdVector<Individual, Seen> seen_;
  IdVector<Atom, bool> hasBeenTrue_;
  std::set<std::pair<Individual, DemandId>> served_;  // known to be met within the core
  std::vector<Theory::Fact> assumed_;
  std::vector<Lit> assumptions_;  // of those facts, then of the edges
  Clause scratch_;
};

}  // namespace starframe
