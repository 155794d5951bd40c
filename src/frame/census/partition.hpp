// Splits the elements of every model into cells, and keeps what forests have proved about them.
#pragma once

#include <array>
#include <map>
#include <set>

#include "frame/census/edge_test.hpp"
#include "frame/forest/forest_oracle.hpp"

namespace starframe {

using CellId = Id<struct CellTag>;

// The edges of one role between two cells.
struct Bundle {
  auto operator<=>(const Bundle&) const = default;

  CellId from;
  Role role;
  CellId to;
};

// Each element lies in exactly one cell, when atoms are read as their concepts. What is said to be impossible
// here has no forest, and so no model. What is said to be possible may only not have been examined yet.
class Partition {
 public:
  struct Cell {
    bool implies(Lit lit) const { return lit == kTrue || containsSorted(cube, lit); }
    bool decides(Atom atom) const { return implies(holds(atom)) || implies(fails(atom)); }

    Cube cube;
    std::vector<Atom> example;          // the label of one of its elements in some forest
    std::vector<Individual> residents;  // the individuals that may lie in it; sorted
    std::set<std::size_t> covers;       // the enumerations that name all of its elements
  };
  // These individuals do not all satisfy their cubes.
  using Nogood = std::map<Individual, Cube>;
  // The labels at the two ends of an edge, or on the two sides of a split.
  using Examples = std::array<std::vector<Atom>, 2>;

  // It starts with one cell, or with none if there is no forest. Only `individuals` are residents.
  Partition(const KnowledgeBase& kb, const Theory& theory, std::vector<Individual> individuals,
            const EngineContext& context);

  const std::set<CellId>& cells() const { return cells_; }
  const Cell& operator[](CellId id) const { return all_[id]; }
  const std::vector<Individual>& individuals() const { return individuals_; }
  const std::vector<std::vector<Individual>>& enumerations() const { return enumerations_; }
  const std::vector<Nogood>& nogoods() const { return nogoods_; }
  // The same for a role and its equivalents, and for the inverse role in the other direction.
  Bundle bundle(CellId from, Role role, CellId to) const;
  bool mayExist(const Bundle& bundle);
  // The cells where the neighbours that a demand of this cell asks for may lie.
  std::vector<CellId> servers(CellId id, const Demand& demand);
  // Counts the times that something has been proved.
  std::size_t findings() const { return findings_; }
  std::size_t questions() const { return questions_; }

  // Asks the forests whether the cell has elements with and without the atom. Afterwards it is mixed, or
  // decides the atom.
  void settle(CellId id, Atom atom);
  bool isMixed(CellId id, Atom atom) const { return mixed_.contains({id, atom}); }
  // Precondition: isMixed.
  void split(CellId id, Atom atom);
  // The class names whose truth or falsity would bring one of these atoms to the cell.
  std::vector<Atom> causesOf(CellId id, const std::set<Atom>& atoms);
  // Precondition: they are empty in every model. The forests are asked again about all others.
  void exclude(const std::vector<CellId>& empty);
  void findCovers(CellId id);
  // Null if it turns out that there is no such edge.
  const Examples* examine(const Bundle& bundle);
  // The core of a forest with the individuals in these cells, but for some that have got a nogood.
  std::optional<Core> examine(std::map<Individual, CellId> places);

 private:
  std::optional<Core> ask(const Premises& premises);
  std::optional<std::vector<Atom>> exampleOf(const Cube& cube);
  Nogood culprits() const;
  void restrict(CellId id, Lit lit);
  void remove(CellId id);

  const KnowledgeBase& kb_;
  const EngineContext& context_;
  Theory theory_;
  std::array<Individual, 2> probes_;  // two more individuals, of which nothing is asserted
  std::unique_ptr<ForestOracle> oracle_;
  EdgeTest edgeTest_;
  std::vector<Individual> individuals_;
  std::vector<std::vector<Individual>> enumerations_;
  IdVector<CellId, Cell> all_;
  std::set<CellId> cells_;
  std::vector<Nogood> nogoods_;
  std::map<std::pair<CellId, Atom>, Examples> mixed_;
  std::set<CellId> coversFound_;
  std::map<Bundle, std::optional<std::size_t>> tested_;  // the size of both cubes then, if it may exist
  std::map<Bundle, Examples> examined_;
  std::size_t findings_ = 0;
  std::size_t questions_ = 0;
};

}  // namespace starframe
