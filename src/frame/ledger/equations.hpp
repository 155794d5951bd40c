// The system of one round: a number in ℕ ∪ {∞} for each rule and each arc, and what every model makes true of
// them.
#pragma once

#include "cycles/forest_conditions.hpp"
#include "frame/ledger/books.hpp"
#include "frame/ledger/endless_paths.hpp"
#include "support/integer_solver.hpp"
#include "support/statistics.hpp"

namespace starframe::ledger {

// What one equation or clause is about, so that it can be told to people.
struct Statement {
  enum class Kind : std::uint8_t { Name, Ray, Joint, Plurality, Forest, Path };
  Kind kind;
  FamilyId family;
  std::size_t index;  // of the name, the symbol, the joint or the plurality
  ForestCut cut;      // for Forest and Path
};

class Equations {
 public:
  enum class Mode : std::uint8_t {
    Rational,  // a relaxation, in which numbers may be fractions
    Whole,
    Explained,  // so that clash() can be asked, which is slower
  };

  // `cuts` are those of earlier systems for the same books, and get the new ones.
  Equations(const Books& books, IntegerSolver& solver, Mode mode, std::vector<Statement>& cuts,
            Statistics& statistics, const Budget& budget);

  // Asks, where the numbers allow it, for so many edges and absorbers that no edge has to be doubled.
  void preferRoom();
  // Asks, if that is possible, for no other star-types than this solution has.
  void preferStarsOf(const Solution& solution);
  // Adds a cut for each condition that a solution violates, and returns the first solution that violates
  // none, or the last of so many.
  std::optional<Solution> solve(std::size_t tries);
  // After a failure: statements that have no solution together.
  std::vector<Statement> clash();

 private:
  using Formula = IntegerSolver::Formula;
  // A sum of uses, which is infinite if one of the flags is set.
  struct Tally {
    IntegerSolver::Sum sum;
    std::vector<Formula> endless;

    void add(const Tally& other, std::int64_t factor = 1);
  };

  enum class Prefixes : std::uint8_t { Equal, AtLeast, Free };

  Tally fresh(bool mayBeEndless);
  Tally total(FamilyId family, const std::vector<RuleId>& rules) const;
  Tally made(FamilyId family, SymbolId symbol) const;
  Formula isEndless(const Tally& tally) { return solver_.any(tally.endless); }
  Formula occurs(const Tally& tally);
  Formula exceeds(const Tally& tally, const mpz_class& number);
  void state(Formula formula, std::optional<Statement> statement);
  void equate(const Tally& one, const Tally& other, Prefixes prefixes,
              const std::optional<Statement>& statement);
  void demand(const Tally& cause, const Tally& effect, const mpz_class& number, const Statement& statement);
  void addUnknowns();
  void addDiagram();
  void addFamily(FamilyId family);
  void addJoint(FamilyId family, JointId id);
  void addCut(const Statement& about);
  bool wantsRoom(FamilyId family, const StarGrammar::Joint& joint) const;
  bool solveAsPreferred();
  Solution read() const;

  const Books& books_;
  IntegerSolver& solver_;
  bool explained_;
  std::vector<Statement>& cuts_;
  Statistics& statistics_;
  const Budget& budget_;
  IdVector<ArcId, Tally> arcs_;
  IdVector<LayerId, IdVector<CellId, Tally>> cells_;
  IdVector<FamilyId, IdVector<RuleId, Tally>> rules_;
  std::vector<IntegerSolver::Sum> zeros_;
  std::vector<std::function<void()>> deferred_;  // formulas, which the solver takes after the plain equations
  std::map<Formula, Statement> statements_;      // by the flag that turns each on
  std::vector<Formula> preferences_;
};

}  // namespace starframe::ledger
