#include "proof/clause_search.hpp"

#include "proof/tuning.hpp"
#include "support/errors.hpp"

namespace starframe::proof {
namespace {

std::uint64_t atomKey(Fact fact) { return pairKey(fact.term.index(), fact.set.positive().index()); }
Assumable withSign(std::uint32_t atom, bool negative) { return {2 * atom + (negative ? 1U : 0U)}; }

// What it costs to make and keep a clause, in steps of propagation.
constexpr std::size_t kWorkPerClause = 30;

}  // namespace

Assumable ClauseSearch::literal(Fact fact) {
  const auto [entry, isNew] = atomOf_.try_emplace(atomKey(fact), static_cast<std::uint32_t>(atoms_.size()));
  if (isNew) {
    atoms_.push_back({{fact.term, fact.set.positive()}});
    values_.resize(2 * atoms_.size());
    watchers_.resize(values_.size());
    choices_.resize(values_.size());
  }
  return withSign(entry->second, fact.set.negative());
}

Assumables ClauseSearch::literals(const Clause& clause) {
  Assumables all;
  for (const Fact each : clause) all.push_back(literal(each));
  return all;
}

bool ClauseSearch::isTrue(Fact fact) const {
  const auto found = atomOf_.find(atomKey(fact));
  return found != atomOf_.end() && isTrue(withSign(found->second, fact.set.negative()));
}

// It only counts: the search stops where its state is whole.
void ClauseSearch::work(std::size_t amount) { workLeft_ -= std::min<std::uint64_t>(workLeft_, amount); }

void ClauseSearch::addClause(Step step) {
  Assumables all = literals(problem_.derivation[step].clause);
  work(kWorkPerClause + all.size());
  sortUnique(all);
  if (std::ranges::adjacent_find(all, [](Assumable a, Assumable b) { return a == ~b; }) != all.end()) return;
  const auto watched = all.begin() + std::min<std::ptrdiff_t>(2, std::ssize(all));
  std::ranges::partial_sort(all, watched, std::greater(), [&](Assumable each) {
    return isTrue(~each) ? atoms_[each.atom()].level : SIZE_MAX;
  });
  const ClauseId id(clauses_.size());
  for (std::size_t i = 0; i < 2 && all.size() > 1; ++i) watchers_[all[i].code].push_back(id);
  clauses_.add({std::move(all), step});
  examine(id);
}

void ClauseSearch::addChoice(Assumable guard, const Clause& options) {
  Assumables all = literals(options);
  choices_[guard.code].push_back(std::move(all));
}

void ClauseSearch::wish(const Clause& options) { wishes_.push_back(literals(options)); }

void ClauseSearch::examine(ClauseId id) {
  Assumable left;
  for (const Assumable each : clauses_[id].literals) {
    if (isTrue(~each)) continue;
    if (left.valid()) return;
    left = each;
  }
  if (!levels_.empty()) late_.push_back(id);
  if (!left.valid()) {
    if (!conflict_.valid()) conflict_ = id;
  } else if (!isTrue(left)) {
    assign(left, id);
  }
}

void ClauseSearch::assign(Assumable literal, ClauseId reason) {
  AtomState& atom = atoms_[literal.atom()];
  atom.level = levels_.size();
  atom.reason = reason;
  values_[literal.code] = 1;
  trail_.push_back(literal);
  if (!levels_.empty()) return;
  Steps premises;
  for (const Assumable other : clauses_[reason].literals) {
    if (other != literal) premises.push_back(atoms_[other.atom()].unit);
  }
  premises.push_back(clauses_[reason].step);
  atom.unit = premises.size() == 1
                  ? premises[0]
                  : problem_.derivation.add({Rule::Resolve, {fact(literal)}, {}, std::move(premises), {}});
}

void ClauseSearch::decide(Assumable literal) {
  levels_.push_back({trail_.size(), cursor_, late_.size()});
  if (!isTrue(literal)) assign(literal, {});
}

void ClauseSearch::backtrack(std::size_t level) {
  wishes_.clear();
  if (level >= levels_.size()) return;
  const Level kept = levels_[level];
  levels_.resize(level);
  for (; trail_.size() > kept.trailSize; trail_.pop_back()) {
    AtomState& atom = atoms_[trail_.back().atom()];
    values_[trail_.back().code] = 0;
    atom.wasTrue = trail_.back().code % 2 == 0;
    if (atom.activity > 0 && conflicts_ >= tuning::proof::kConflictsBeforeActivity)
      active_.emplace(atom.activity, trail_.back().atom());
  }
  toExamine_.insert(toExamine_.end(), late_.begin() + static_cast<std::ptrdiff_t>(kept.lateSize),
                    late_.end());
  late_.resize(kept.lateSize);
  propagated_ = std::min(propagated_, trail_.size());
  told_ = std::min(told_, trail_.size());
  cursor_ = kept.cursor;
  conflict_ = {};
  undone(trail_.size());
}

void ClauseSearch::visitWatchers(Assumable falsified) {
  std::vector<ClauseId>& watching = watchers_[falsified.code];
  work(watching.size() + 1);
  std::size_t kept = 0;
  for (const ClauseId id : watching) {
    Assumables& all = clauses_[id].literals;
    if (all[0] == falsified) std::swap(all[0], all[1]);
    if (!conflict_.valid() && !isTrue(all[0])) {
      const auto other =
          std::find_if(all.begin() + 2, all.end(), [&](Assumable each) { return !isTrue(~each); });
      if (other != all.end()) {
        std::swap(all[1], *other);
        watchers_[all[1].code].push_back(id);
        continue;
      }
      if (isTrue(~all[0])) {
        conflict_ = id;
      } else {
        assign(all[0], id);
      }
    }
    watching[kept++] = id;
  }
  watching.resize(kept);
}

void ClauseSearch::propagate() {
  work(toExamine_.size());
  for (const ClauseId id : std::exchange(toExamine_, {})) examine(id);
  while (!conflict_.valid() && told_ < trail_.size()) {
    problem_.budget.check();
    if (workLeft_ == 0) throw OutOfWork();
    if (propagated_ < trail_.size()) {
      visitWatchers(~trail_[propagated_++]);
    } else {
      ++told_;
      assigned(trail_[told_ - 1], told_ - 1);
    }
  }
}

// Resolves the clause backwards along the trail: to the first point through which all implications of the
// present level pass, or else to the decisions. A `denied` assumption is false, and the clause is its reason.
Step ClauseSearch::trace(ClauseId conflict, bool toDecisions, Assumable denied) {
  Clause learned;
  Steps units;
  Steps reasons;
  Assumables marked;
  std::size_t open = 0;
  const auto mark = [&](Assumable each) {
    marked.push_back(each);
    atoms_[each.atom()].seen = true;
  };
  const auto visit = [&](ClauseId id) {
    reasons.push_back(clauses_[id].step);
    work(clauses_[id].literals.size());
    for (const Assumable each : clauses_[id].literals) {
      AtomState& atom = atoms_[each.atom()];
      if (atom.seen) continue;
      mark(each);
      if (atom.level == 0) {
        units.push_back(atom.unit);
        continue;
      }
      atom.activity += bump_;
      if (toDecisions || atom.level == levels_.size()) {
        ++open;
      } else {
        learned.push_back(fact(each));
      }
    }
  };
  if (denied.valid()) {
    mark(denied);
    learned.push_back(~fact(denied));
  }
  visit(conflict);
  for (std::size_t position = trail_.size(); open > 0;) {
    const Assumable each = trail_[--position];
    if (!atoms_[each.atom()].seen || each == ~denied) continue;
    --open;
    if (!atoms_[each.atom()].reason.valid() || (open == 0 && !toDecisions)) {
      learned.push_back(~fact(each));
    } else {
      visit(atoms_[each.atom()].reason);
    }
  }
  for (const Assumable each : marked) atoms_[each.atom()].seen = false;
  units.insert(units.end(), reasons.rbegin(), reasons.rend());
  return problem_.derivation.add({Rule::Resolve, std::move(learned), {}, std::move(units), {}});
}

void ClauseSearch::learn() {
  const ClauseId conflict = conflict_;
  std::size_t highest = 0;
  for (const Assumable each : clauses_[conflict].literals)
    highest = std::max(highest, atoms_[each.atom()].level);
  backtrack(highest);
  const Step step = trace(conflict, false);
  if (highest == 0) {
    contradiction_ = step;
    return;
  }
  std::size_t below = 0;
  for (const Assumable each : literals(problem_.derivation[step].clause)) {
    if (atoms_[each.atom()].level < highest) below = std::max(below, atoms_[each.atom()].level);
  }
  ++conflicts_;
  const bool restarts = conflicts_ >= tuning::proof::kConflictsBeforeActivity &&
                        conflicts_ % tuning::proof::kConflictsPerRestart == 0;
  backtrack(restarts ? 0 : below);
  addClause(step);
  bump_ *= tuning::proof::kActivityGrowth;
  if (bump_ < 1e100) return;
  for (AtomState& atom : atoms_) atom.activity /= bump_;
  bump_ = 1;
  active_ = {};
}

// Invalid if the choice is made.
Assumable ClauseSearch::openOption(const Assumables& options) {
  work(options.size());
  if (std::ranges::any_of(options, [&](Assumable each) { return isTrue(each); })) return {};
  const auto open = std::ranges::find_if(options, [&](Assumable each) { return !isTrue(~each); });
  return open == options.end() ? Assumable() : *open;
}

// Only an atom of a recent conflict counts.
Assumable ClauseSearch::mostActive() {
  for (; !active_.empty(); active_.pop()) {
    work(4);
    const auto [activity, atom] = active_.top();
    if (activity < bump_ / 1e3) {
      active_ = {};
      break;
    }
    const Assumable saved = withSign(atom, !atoms_[atom].wasTrue);
    if (!isTrue(saved) && !isTrue(~saved) && matters(atoms_[atom].fact.term)) return saved;
  }
  return {};
}

Assumable ClauseSearch::nextChoice() {
  if (const Assumable active = mostActive(); active.valid()) return active;
  for (; cursor_ < trail_.size(); ++cursor_) {
    work(1);
    const Assumable guard = trail_[cursor_];
    if (choices_[guard.code].empty() || !matters(fact(guard).term)) continue;
    for (const Assumables& options : choices_[guard.code]) {
      if (const Assumable option = openOption(options); option.valid()) return option;
    }
  }
  for (; !wishes_.empty(); wishes_.pop_front()) {
    if (const Assumable option = openOption(wishes_.front()); option.valid()) return option;
  }
  return {};
}

Step ClauseSearch::refute(const std::vector<Fact>& assumptions) {
  conflicts_ = 0;
  active_ = {};
  backtrack(0);
  const Assumables assumed = literals(assumptions);
  while (!contradiction_.valid()) {
    problem_.budget.check();
    if (workLeft_ == 0) throw OutOfWork();
    propagate();
    if (conflict_.valid()) {
      learn();
    } else if (levels_.size() < assumed.size()) {
      const Assumable next = assumed[levels_.size()];
      if (isTrue(~next)) {
        const AtomState& atom = atoms_[next.atom()];
        if (!atom.reason.valid()) throw InternalError("the assumptions of a proof contradict each other");
        return atom.level == 0 ? atom.unit : trace(atom.reason, true, next);
      }
      decide(next);
    } else {
      Assumable next = nextChoice();
      if (!next.valid()) {
        // A choice may have come to matter, or been added, behind the cursor.
        cursor_ = 0;
        next = nextChoice();
      }
      if (next.valid()) {
        decide(next);
      } else if (!extend()) {
        return {};
      }
    }
  }
  return contradiction_;
}

}  // namespace starframe::proof
