// Conflict-driven search over facts, which logs each clause that it learns as a step.
#pragma once

#include <queue>

#include "proof/problem.hpp"

namespace starframe::proof {

// A fact that the search has met. It has the sign of the fact's concept.
struct Assumable {
  std::uint32_t code = UINT32_MAX;

  bool valid() const { return code != UINT32_MAX; }
  std::uint32_t atom() const { return code / 2; }
  Assumable operator~() const { return {code ^ 1U}; }
  auto operator<=>(const Assumable&) const = default;
};
using Assumables = std::vector<Assumable>;

// The search has done all the work that it was allowed.
struct OutOfWork : std::exception {};

// Assignments are partial: the search branches only where it is told to make a choice. A subclass adds
// clauses as facts become true.
class ClauseSearch {
 public:
  explicit ClauseSearch(Problem& problem) : problem_(problem) {}
  ClauseSearch(const ClauseSearch&) = delete;
  ClauseSearch& operator=(const ClauseSearch&) = delete;
  virtual ~ClauseSearch() = default;

  // A step that denies some of the assumptions. Invalid if there is none, and then the assignment stays.
  Step refute(const std::vector<Fact>& assumptions);
  // The empty clause, once it is derived.
  Step contradiction() const { return contradiction_; }
  void allowWork(std::uint64_t work) { workLeft_ = work; }

 protected:
  // The fact has become true, at this position of the trail.
  virtual void assigned(Assumable literal, std::size_t position) = 0;
  virtual void undone(std::size_t trailSize) = 0;
  // Whether the choices that hang on a fact about this term have to be made.
  virtual bool matters(Ref term) = 0;
  // No choice is open. False if it has nothing to add.
  virtual bool extend() = 0;

  Assumable literal(Fact fact);
  Fact fact(Assumable literal) const {
    return literal.code % 2 == 0 ? atoms_[literal.atom()].fact : ~atoms_[literal.atom()].fact;
  }
  bool isTrue(Assumable literal) const { return values_[literal.code] != 0; }
  bool isTrue(Fact fact) const;
  bool isDecided(Fact fact) const { return isTrue(fact) || isTrue(~fact); }
  bool isCertain(Assumable literal) const { return atoms_[literal.atom()].level == 0; }

  void addClause(Step step);
  // While the guard is true, one of the options has to be. They are tried in order.
  void addChoice(Assumable guard, const Clause& options);
  // The same until the next conflict.
  void wish(const Clause& options);
  void backtrack(std::size_t level);
  void work(std::size_t amount);

  Problem& problem_;

 private:
  using ClauseId = Id<struct ProofClauseTag>;
  struct Stored {
    Assumables literals;  // the first two are watched
    Step step;
  };
  struct AtomState {
    Fact fact;
    std::size_t level = 0;
    ClauseId reason;
    Step unit;  // at level 0
    double activity = 0;
    bool wasTrue = false;
    bool seen = false;
  };
  struct Level {
    std::size_t trailSize;
    std::size_t cursor;
    std::size_t lateSize;
  };

  Assumables literals(const Clause& clause);
  void assign(Assumable literal, ClauseId reason);
  void decide(Assumable literal);
  void examine(ClauseId id);
  void visitWatchers(Assumable falsified);
  void propagate();
  Step trace(ClauseId conflict, bool toDecisions, Assumable denied = {});
  void learn();
  Assumable openOption(const Assumables& options);
  Assumable mostActive();
  Assumable nextChoice();

  std::unordered_map<std::uint64_t, std::uint32_t> atomOf_;
  std::vector<AtomState> atoms_;
  std::vector<char> values_;  // these three by literal
  std::vector<std::vector<ClauseId>> watchers_;
  std::vector<std::vector<Assumables>> choices_;
  IdVector<ClauseId, Stored> clauses_;

  Assumables trail_;
  std::vector<Level> levels_;
  std::size_t propagated_ = 0;
  std::size_t told_ = 0;
  std::size_t cursor_ = 0;  // the choices of the trail before it are made
  // Clauses that came when they had at most one literal left. Their watches will not notice if that is still
  // so after a backtrack.
  std::vector<ClauseId> late_;
  std::vector<ClauseId> toExamine_;
  std::deque<Assumables> wishes_;
  ClauseId conflict_;
  Step contradiction_;

  std::priority_queue<std::pair<double, std::uint32_t>> active_;
  double bump_ = 1;
  std::size_t conflicts_ = 0;  // in this call
  std::uint64_t workLeft_ = UINT64_MAX;
};

}  // namespace starframe::proof
