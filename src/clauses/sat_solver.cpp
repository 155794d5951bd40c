// MiniSat supplies propagation, conflict analysis and the clause database; this file is the loop around
// them. A model is the true atoms of the trail. It satisfies a clause with at most one positive literal once
// propagation is complete, so only the others, the choices, ever need a decision.
//
// A counter of n bits is refuted by 2ⁿ long lemmas over the same few atoms, and watching them all would make
// each call cost as much as all before it. So such lemmas go into a trie, and are watched only for a while.
// One that a model breaks later on is watched for good.
#include "clauses/sat_solver.hpp"

#include <minisat/core/Solver.h>

#include <deque>

#include "clauses/clause_trie.hpp"
#include "clauses/tuning.hpp"

namespace starframe {

class SatSolver::Search : Minisat::Solver {
  using lbool = Minisat::lbool;  // for its macros
  // The values are marks of MiniSat's clauses, where 1 is taken.
  enum class Tenure : std::uint8_t { ForGood = 0, OnTrial = 2 };

 public:
  Search(const Budget& budget, Listener listener) : budget_(budget), listener_(std::move(listener)) {
    add(std::vector{holds(addAtom())});
  }

  using Solver::conflicts;
  using Solver::nVars;
  const std::vector<Lit>& core() const { return core_; }

  Atom addAtom() {
    newVar(l_Undef, false);
    announced_.add(!listener_);
    return firstWaiting_.add();
  }

  bool isTrue(Lit lit) const { return (value(toMinisat(holds(atomOf(lit)))) == l_True) == isPositive(lit); }

  std::vector<Atom> trueAtoms() const {
    std::vector<Atom> atoms;
    atoms.reserve(static_cast<std::size_t>(trail.size()));
    for (int i = 0; i < trail.size(); ++i) {
      if (!sign(trail[i])) atoms.emplace_back(static_cast<std::size_t>(var(trail[i])));
    }
    return atoms;
  }

  void addLemma(std::span<const Lit> clause) {
    longLemmas_ += clause.size() > tuning::sat_solver::kShortLemma ? 1U : 0U;
    if (clause.size() <= tuning::sat_solver::kShortLemma ||
        longLemmas_ <= tuning::sat_solver::kLongLemmasForGood)
      return add(clause);
    starframe::Clause sorted(clause.begin(), clause.end());
    sortUnique(sorted);
    const bool isNew = lemmas_.insert(sorted);
    if (longLemmas_ % tuning::sat_solver::kLemmasOnTrial == 0) endTrials();
    add(clause, isNew ? Tenure::OnTrial : Tenure::ForGood);
  }

  void add(std::span<const Lit> clause, Tenure tenure = Tenure::ForGood) {
    budget_.check();
    if (announcing_) {
      deferred_.emplace_back(clause.begin(), clause.end());
      return;
    }
    if (assuming_) backtrack(0);
    bool satisfied = !ok;
    add_tmp.clear();
    for (const Lit lit : clause) {
      const Minisat::Lit p = toMinisat(lit);
      char& mark = seen[var(p)];
      const char own = sign(p) ? 1 : 2;
      satisfied |= isFixed(p) || (mark != 0 && mark != own);
      if (mark == 0 && !isFixed(~p)) add_tmp.push(p);
      mark = own;
    }
    for (const Lit lit : clause) seen[var(toMinisat(lit))] = 0;
    if (satisfied) return;
    if (tenure == Tenure::ForGood) recordChoice();
    attach(tenure);
  }

  bool propagates(std::span<const Lit> assumed) {
    core_.clear();
    backtrack(0);
    assuming_ = true;
    const bool mayHold = assume(assumed);
    propagated_.clear();
    if (mayHold) propagated_.assign(assumed.begin(), assumed.end());
    return mayHold;
  }

  std::optional<bool> solve(std::span<const Lit> assumed, std::uint64_t mostConflicts) {
    core_.clear();
    // A link is often solved right after it was tested as a ray. A new clause would have undone level 1.
    const bool isPropagated = !assumed.empty() && std::ranges::equal(assumed, propagated_);
    propagated_.clear();
    if (!isPropagated && (assuming_ || !assumed.empty())) backtrack(0);
    assuming_ = !assumed.empty();
    guide_.clear();
    const std::uint64_t before = conflicts;
    // Following the clauses finds small models fast, and activity is far better at hard problems.
    for (std::uint64_t allowance = tuning::sat_solver::kRestartUnit;; allowance += allowance / 2) {
      const lbool followed = search(assumed, false, allowance);
      if (followed != l_Undef) return followed == l_True;
      for (std::uint64_t spent = 0, run = 1;
           spent < tuning::sat_solver::kActivityShare * allowance && guide_.empty(); ++run) {
        backtrack(0);
        if (conflicts - before > mostConflicts) return {};
        const std::uint64_t length = tuning::sat_solver::kRestartUnit * (run & (~run + 1));
        const auto answer = search(assumed, true, length);
        if (answer == l_False) return false;
        // Every decision that follows this model succeeds, and leaves out what is not needed.
        for (int v = 0; answer == l_True && v < nVars(); ++v) guide_.push_back(value(v) == l_True);
        spent += length;
      }
      backtrack(0);
    }
  }

 private:
  using ChoiceId = Id<struct ChoiceTag>;
  struct Choice {
    std::vector<Minisat::Lit> literals;  // the negative ones first
    bool queued = false;
    ChoiceId nextWaiting;  // on the same atom
  };
  struct Settled {
    ChoiceId choice;
    int level;
  };

  static Minisat::Lit toMinisat(Lit lit) { return Minisat::toLit(static_cast<int>(lit.index())); }
  static Lit fromMinisat(Minisat::Lit p) { return Lit(static_cast<std::size_t>(toInt(p))); }
  bool isFixed(Minisat::Lit p) const { return value(p) == l_True && level(var(p)) == 0; }

  void recordChoice() {
    std::vector<Minisat::Lit> literals;
    int positives = 0;
    for (int i = 0; i < add_tmp.size(); ++i) positives += sign(add_tmp[i]) ? 0 : 1;
    if (positives < 2) return;
    for (const bool negative : {true, false}) {
      for (int i = 0; i < add_tmp.size(); ++i) {
        if (sign(add_tmp[i]) == negative) literals.push_back(add_tmp[i]);
      }
    }
    const ChoiceId choice = choices_.add({std::move(literals)});
    watch(choice);
  }

  void waitOn(Minisat::Lit p, ChoiceId choice) {
    choices_[choice].nextWaiting = std::exchange(firstWaiting_[atomOf(fromMinisat(p))], choice);
  }

  // A choice waits on a negative literal that has not failed. If there is none it is open, and waits on the
  // one that failed last, which is the first to be undone.
  void watch(ChoiceId choice) {
    Minisat::Lit last = Minisat::lit_Undef;
    for (const Minisat::Lit p : choices_[choice].literals) {
      if (!sign(p)) break;
      if (value(p) != l_False) return waitOn(p, choice);
      if (last == Minisat::lit_Undef || level(var(p)) > level(var(last))) last = p;
    }
    if (last != Minisat::lit_Undef) waitOn(last, choice);
    enqueueChoice(choice);
  }

  // Watches the two literals that fail last, and first goes back to where the clause would have propagated.
  void attach(Tenure tenure) {
    const auto failsAt = [&](Minisat::Lit p) { return value(p) == l_False ? level(var(p)) : INT32_MAX; };
    for (int slot = 0; slot < std::min(2, add_tmp.size()); ++slot) {
      for (int i = slot + 1; i < add_tmp.size(); ++i) {
        if (failsAt(add_tmp[i]) > failsAt(add_tmp[slot])) std::swap(add_tmp[i], add_tmp[slot]);
      }
    }
    if (add_tmp.size() < 2) {
      backtrack(0);
      ok = add_tmp.size() == 1;
      if (ok) uncheckedEnqueue(add_tmp[0]);
      return;
    }
    const Minisat::CRef added = ca.alloc(add_tmp, tenure == Tenure::OnTrial);
    ca[added].mark(static_cast<std::uint32_t>(tenure));
    (tenure == Tenure::OnTrial ? learnts : clauses).push(added);
    attachClause(added);
    const Minisat::Lit first = add_tmp[0];
    const int second = failsAt(add_tmp[1]);
    if (second == INT32_MAX || (value(first) == l_True && level(var(first)) <= second)) return;
    if (failsAt(first) == second) return backtrack(second - 1);
    backtrack(second);
    uncheckedEnqueue(first, added);
  }

  void endTrials() {
    backtrack(0);
    int kept = 0;
    for (int i = 0; i < learnts.size(); ++i) {
      if (ca[learnts[i]].mark() == static_cast<std::uint32_t>(Tenure::OnTrial)) {
        removeClause(learnts[i]);
      } else {
        learnts[kept] = learnts[i];
        ++kept;
      }
    }
    learnts.shrink(learnts.size() - kept);
    checkGarbage();
  }

  void enqueueChoice(ChoiceId choice) {
    if (choices_[choice].queued) return;
    choices_[choice].queued = true;
    open_.push_back(choice);
  }

  // After a short jump the search takes up the same choices again. After a long one it goes on with the
  // others first, or else n independent conflicts would undo n² decisions.
  void backtrack(int target) {
    if (decisionLevel() <= target) return;
    const bool isShort = target > 0 && decisionLevel() - target < tuning::sat_solver::kShortJump;
    cancelUntil(target);
    scanned_ = std::min(scanned_, trail.size());
    told_ = std::min(told_, trail.size());
    const auto undone =
        std::ranges::partition_point(settled_, [&](Settled entry) { return entry.level <= target; });
    if (!isShort) std::for_each(undone, settled_.end(), [&](Settled entry) { enqueueChoice(entry.choice); });
    for (const auto count = static_cast<std::size_t>(undone - settled_.begin()); settled_.size() > count;
         settled_.pop_back()) {
      const ChoiceId choice = settled_.back().choice;
      if (choices_[choice].queued) continue;
      choices_[choice].queued = true;
      open_.push_front(choice);
    }
  }

  // All assumptions share decision level 1.
  bool assume(std::span<const Lit> assumed) {
    if (ok) ok = propagate() == Minisat::CRef_Undef;
    if (!ok) return false;
    if (trail.size() > simplifiedAt_ + tuning::sat_solver::kFactsBeforeSweep +
                           nClauses() / tuning::sat_solver::kClausesPerFact) {
      simplifiedAt_ = trail.size();
      removeSatisfied(learnts);
      removeSatisfied(clauses);
      checkGarbage();
    }
    newDecisionLevel();
    for (const Lit lit : assumed) {
      const Minisat::Lit p = toMinisat(lit);
      if (value(p) == l_Undef) uncheckedEnqueue(p);
      if (value(p) == l_True) continue;
      core_.push_back(lit);
      explain(std::span(&p, 1));
      return false;
    }
    const Minisat::CRef conflicting = propagate();
    if (conflicting != Minisat::CRef_Undef) explain(literalsOf(conflicting));
    return conflicting == Minisat::CRef_Undef;
  }

  std::span<const Minisat::Lit> literalsOf(Minisat::CRef clause) const {
    return {static_cast<const Minisat::Lit*>(ca[clause]), static_cast<std::size_t>(ca[clause].size())};
  }

  // Collects the assumptions behind these false literals.
  void explain(std::span<const Minisat::Lit> falsified) {
    std::vector<Minisat::Lit> visited;
    const auto visit = [&](std::span<const Minisat::Lit> literals) {
      for (const Minisat::Lit p : literals) {
        if (level(var(p)) == 0 || seen[var(p)] != 0) continue;
        seen[var(p)] = 1;
        visited.push_back(~p);
      }
    };
    visit(falsified);
    for (std::size_t next = 0; next < visited.size();) {
      const Minisat::Lit p = visited[next++];
      if (reason(var(p)) == Minisat::CRef_Undef) {
        core_.push_back(fromMinisat(p));
      } else {
        visit(literalsOf(reason(var(p))));
      }
    }
    for (const Minisat::Lit p : visited) seen[var(p)] = 0;
    sortUnique(core_);
  }

  void learn(Minisat::CRef conflicting) {
    int target = 0;
    ++conflicts;
    learnt_.clear();
    analyze(conflicting, learnt_, target);
    backtrack(target);
    Minisat::CRef learned = Minisat::CRef_Undef;
    if (learnt_.size() > 1) {
      learned = ca.alloc(learnt_, true);
      learnts.push(learned);
      attachClause(learned);
      claBumpActivity(ca[learned]);
    }
    // Only atoms that have been in a conflict are ever decided by activity.
    for (int i = 0; i < learnt_.size(); ++i) setDecisionVar(var(learnt_[i]), true);
    uncheckedEnqueue(learnt_[0], learned);
    varDecayActivity();
    claDecayActivity();
    if (learnts.size() > keptLearnts_ + trail.size()) {
      reduceDB();
      keptLearnts_ += tuning::sat_solver::kMoreLearnts;
    }
  }

  // True if the listener added clauses.
  bool announce() {
    announcing_ = true;
    for (; told_ < trail.size(); ++told_) {
      const Atom atom = atomOf(fromMinisat(trail[told_]));
      if (sign(trail[told_]) || announced_[atom]) continue;
      announced_[atom] = true;
      listener_(atom);
    }
    announcing_ = false;
    for (const starframe::Clause& clause : deferred_) add(clause);
    const bool added = !deferred_.empty();
    deferred_.clear();
    return added;
  }

  // The literal to decide for a choice, or none if it holds or is not yet triggered.
  Minisat::Lit candidate(ChoiceId choice) {
    Minisat::Lit best = Minisat::lit_Undef;
    const auto guided = [&](Minisat::Lit p) {
      return static_cast<std::size_t>(var(p)) < guide_.size() && guide_[static_cast<std::size_t>(var(p))];
    };
    for (const Minisat::Lit p : choices_[choice].literals) {
      if (sign(p) && value(p) != l_False) return Minisat::lit_Undef;
      if (value(p) == l_True) {
        if (level(var(p)) > 0) settled_.push_back({choice, decisionLevel()});
        return Minisat::lit_Undef;
      }
      if (value(p) == l_Undef && (best == Minisat::lit_Undef || (!guided(best) && guided(p)))) best = p;
    }
    settled_.push_back({choice, decisionLevel() + 1});
    return best;
  }

  Minisat::Lit nextChoice() {
    for (; scanned_ < trail.size(); ++scanned_) {
      if (sign(trail[scanned_])) continue;
      woken_.clear();
      ChoiceId choice = std::exchange(firstWaiting_[atomOf(fromMinisat(trail[scanned_]))], ChoiceId());
      for (; choice.valid(); choice = choices_[choice].nextWaiting) woken_.push_back(choice);
      std::for_each(woken_.rbegin(), woken_.rend(), [&](ChoiceId oldest) { watch(oldest); });
    }
    while (!open_.empty()) {
      const ChoiceId choice = open_.front();
      open_.pop_front();
      choices_[choice].queued = false;
      const Minisat::Lit p = candidate(choice);
      if (p != Minisat::lit_Undef) return p;
    }
    return Minisat::lit_Undef;
  }

  lbool search(std::span<const Lit> assumed, bool byActivity, std::uint64_t allowance) {
    for (const std::uint64_t last = conflicts + allowance; conflicts < last;) {
      // As measured. Conflicts come with long lists of watches, which make each propagation slower too.
      const Ticks work = propagations / 4 + 100 * conflicts;
      budget_.check(1 + work - std::exchange(counted_, work));
      const bool mayHold = assuming_ && decisionLevel() == 0 ? assume(assumed) : ok;
      if (!mayHold) return l_False;
      const Minisat::CRef conflicting = propagate();
      if (conflicting == Minisat::CRef_Undef) {
        const bool isModel = advance(byActivity);
        if (isModel) return l_True;
      } else if (decisionLevel() > (assuming_ ? 1 : 0)) {
        learn(conflicting);
      } else {
        ok = decisionLevel() > 0;
        if (ok) explain(literalsOf(conflicting));
        return l_False;
      }
    }
    return l_Undef;
  }

  // Adds a clause or makes a decision. True if neither is needed. Precondition: propagation is complete.
  bool advance(bool byActivity) {
    const bool added = listener_ && announce();
    if (added) return false;
    Minisat::Lit next = byActivity ? pickBranchLit() : Minisat::lit_Undef;
    if (next == Minisat::lit_Undef) next = nextChoice();
    if (next != Minisat::lit_Undef) {
      newDecisionLevel();
      uncheckedEnqueue(next);
      return false;
    }
    const auto broken = lemmas_.findBroken([&](Lit lit) { return isTrue(lit); });
    if (broken) add(*broken);
    return !broken;
  }

  const Budget& budget_;
  Listener listener_;
  IdVector<Atom, bool> announced_;
  bool announcing_ = false;
  std::vector<starframe::Clause> deferred_;
  int told_ = 0;  // the trail before this position has been announced

  IdVector<ChoiceId, Choice> choices_;
  IdVector<Atom, ChoiceId> firstWaiting_;
  std::vector<ChoiceId> woken_;
  std::deque<ChoiceId> open_;
  std::vector<Settled> settled_;  // satisfied from that level on
  int scanned_ = 0;               // the trail before this position has opened its choices

  bool assuming_ = false;
  std::vector<Lit> propagated_;  // the assumptions of the last call, if that was a `propagates` and succeeded
  std::vector<Lit> core_;
  std::vector<bool> guide_;
  Minisat::vec<Minisat::Lit> learnt_;
  ClauseTrie lemmas_;
  std::size_t longLemmas_ = 0;
  Ticks counted_ = 0;  // the work that the budget has been told of
  int keptLearnts_ = tuning::sat_solver::kFirstLearnts;
  int simplifiedAt_ = 0;
};

SatSolver::SatSolver(const Budget& budget, Listener listener)
    : search_(std::make_unique<Search>(budget, std::move(listener))) {}
SatSolver::~SatSolver() = default;

Atom SatSolver::addAtom() { return search_->addAtom(); }

void SatSolver::reserve(Atom atom) {
  while (static_cast<std::uint32_t>(search_->nVars()) <= atom.index()) addAtom();
}

void SatSolver::addClause(std::span<const Lit> clause) { search_->add(clause); }
void SatSolver::addLemma(std::span<const Lit> clause) { search_->addLemma(clause); }
bool SatSolver::solve(std::span<const Lit> assumptions) { return *search_->solve(assumptions, UINT64_MAX); }
std::optional<bool> SatSolver::solveWithin(std::uint64_t conflicts) { return search_->solve({}, conflicts); }
std::uint64_t SatSolver::conflicts() const { return search_->conflicts; }
bool SatSolver::propagates(std::span<const Lit> assumptions) { return search_->propagates(assumptions); }

std::vector<Atom> SatSolver::consequences(std::span<const Lit> assumptions) {
  const bool mayHold = propagates(assumptions);
  std::vector<Atom> atoms = mayHold ? trueAtoms() : std::vector<Atom>();
  std::ranges::sort(atoms);
  return atoms;
}

const std::vector<Lit>& SatSolver::core() const { return search_->core(); }
bool SatSolver::isTrue(Lit lit) const { return search_->isTrue(lit); }
std::vector<Atom> SatSolver::trueAtoms() const { return search_->trueAtoms(); }

}  // namespace starframe
