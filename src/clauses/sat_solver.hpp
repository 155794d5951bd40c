// MiniSat, driven so that a call costs what its answer holds, not what the ontology does.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "clauses/lit.hpp"
#include "support/budget.hpp"

namespace starframe {

// Atoms are false unless a clause needs them. The search only decides clauses whose negative literals
// have all failed, trying the positive ones in the order given, and stops when none is left. So models are
// small, and atoms that a call never reaches cost nothing.
class SatSolver {
 public:
  // Told once of each atom, when it is first true. It may add atoms and clauses.
  using Listener = std::function<void(Atom)>;

  explicit SatSolver(const Budget& budget, Listener listener = {});
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  Atom addAtom();
  // Makes sure that this atom and all before it exist.
  void reserve(Atom atom);
  // At any time. It undoes as much of the current model as it has to.
  void addClause(std::span<const Lit> clause);
  void addClause(std::initializer_list<Lit> clause) { addClause(std::span(clause)); }
  // A clause that may be one of millions, each of use for a short while. Models satisfy it like any other,
  // but `propagates` may overlook it, at most until it has been added again.
  void addLemma(std::span<const Lit> clause);

  // Two calls in a row without assumptions resume the same search.
  bool solve(std::span<const Lit> assumptions = {});
  // Nothing if it has no answer after about so many conflicts.
  std::optional<bool> solveWithin(std::uint64_t conflicts);
  // In all calls so far.
  std::uint64_t conflicts() const;
  // False if unit propagation alone refutes the assumptions.
  bool propagates(std::span<const Lit> assumptions);
  // The atoms that unit propagation makes true, sorted; none if it refutes the assumptions.
  std::vector<Atom> consequences(std::span<const Lit> assumptions);
  // After a failure: assumptions that cannot hold together.
  const std::vector<Lit>& core() const;
  // After a success.
  bool isTrue(Lit lit) const;
  std::vector<Atom> trueAtoms() const;

 private:
  class Search;
  std::unique_ptr<Search> search_;
};

}  // namespace starframe
