// An atom t *persists* along Q if t ⊑ ∀Q.t follows by unit propagation. Two jumps are made for each Q.
//
// J is read as Q⁺ itself:
//   ∃Q⁺.C ⊑ ∃J.C          ∀Q.t ⊑ ∀J.t  if t persists.
// So a goal that clashes with what persists is refuted by one link, whatever lies between.
//
// If Q is functional, all the goals of an element lie on one line. An atom l *lasts* from C if it follows
// both from C and from the persistent atoms that C hands on, or if l is C and C has no successor. L ⊑ J is
// read as "to the last of the places where these goals are first met", where all of them have been:
//   ∃Q⁺.C ⊑ ∃L.⊤ ⊓ ∀L.l          C ⊑ ∀L.l.
// A clause learned against ∀L.l₁ … ∀L.lₙ refutes all orders of n goals at once, met or still pending.
#include "frame/forest/look_ahead.hpp"

#include "clauses/sat_solver.hpp"

namespace starframe {
namespace {

class LookAhead {
 public:
  LookAhead(Encoder& encoder, const Budget& budget)
      : encoder_(encoder), theory_(encoder.theory()), budget_(budget), sat_(budget), boxes_(theory_.boxes) {
    sat_.reserve(Atom(theory_.atoms.size() - 1));
    for (const Clause& clause : theory_.clauses) sat_.addClause(clause);
    everywhere_ = consequences({});
  }

  void run() {
    std::map<Role, std::vector<Eventuality>> byBase;
    for (const Eventuality& eventuality : theory_.eventualities)
      byBase[eventuality.base].push_back(eventuality);
    for (const auto& [base, eventualities] : byBase) {
      base_ = base;
      findPersistent();
      const Role jump = encoder_.addJump(Role());
      for (const Box& box : boxes_) {
        if (handsOn(box)) encoder_.addClause({fails(box.atom), encoder_.box(jump, box.target)});
      }
      if (encoder_.isFunctional(base)) addLastGoal(eventualities, jump);
      for (const Eventuality& eventuality : eventualities)
        encoder_.addClause({fails(eventuality.pending), encoder_.demand(1, jump, eventuality.goal)});
    }
  }

 private:
  // Sorted, and without those that hold anyway.
  std::vector<Atom> consequences(const std::vector<Lit>& literals) {
    budget_.check();
    std::vector<Atom> atoms = sat_.consequences(literals);
    std::erase_if(atoms, [&](Atom atom) { return containsSorted(everywhere_, atom); });
    return atoms;
  }

  // What those of the atoms that are boxes ask of each Q-successor.
  std::vector<Lit> targetsOf(const std::vector<Atom>& atoms) const {
    std::vector<Lit> targets;
    for (const Atom atom : atoms) {
      if (!theory_.is(holds(atom), Theory::AtomKind::Box)) continue;
      const Box& box = boxes_[BoxId(theory_.atoms[atom].index)];
      if (theory_.isSubRole(base_, box.role)) targets.push_back(box.target);
    }
    sortUnique(targets);
    return targets;
  }

  void findPersistent() {
    persistent_.clear();
    for (const Box& box : boxes_) {
      if (!isPositive(box.target) || !theory_.isSubRole(base_, box.role)) continue;
      const std::vector<Lit> handedOn = targetsOf(consequences({box.target}));
      if (containsSorted(handedOn, box.target)) persistent_.insert(box.target);
    }
  }
  bool handsOn(const Box& box) const {
    return theory_.isSubRole(base_, box.role) && persistent_.contains(box.target);
  }

  std::vector<Atom> lastingFrom(Lit goal) {
    const std::vector<Atom> there = consequences({goal});
    std::vector<Lit> targets = targetsOf(there);
    if (containsSorted(targets, kFalse) && isPositive(goal)) return {atomOf(goal)};
    std::erase_if(targets, [&](Lit target) { return !persistent_.contains(target); });
    std::vector<Atom> lasting;
    std::ranges::set_intersection(there, consequences(targets), std::back_inserter(lasting));
    return lasting;
  }

  void addLastGoal(const std::vector<Eventuality>& eventualities, Role jump) {
    const Role last = encoder_.addJump(jump);
    std::set<Atom> allLasting;
    for (const Eventuality& eventuality : eventualities) {
      const std::vector<Atom> lasting = lastingFrom(eventuality.goal);
      if (!lasting.empty()) encoder_.addClause({fails(eventuality.pending), encoder_.demand(1, last, kTrue)});
      for (const Atom atom : lasting) {
        encoder_.addClause({fails(eventuality.pending), encoder_.box(last, holds(atom))});
        if (isPositive(eventuality.goal))
          encoder_.addClause({~eventuality.goal, encoder_.box(last, holds(atom))});
      }
      allLasting.insert(lasting.begin(), lasting.end());
    }
    // So that the same clause applies to the goals that lie behind.
    for (const Lit target : persistent_) {
      for (const Atom atom : consequences({target})) {
        if (allLasting.contains(atom))
          encoder_.addClause({~encoder_.box(jump, target), encoder_.box(last, holds(atom))});
      }
    }
  }

  Encoder& encoder_;
  const Theory& theory_;
  const Budget& budget_;
  SatSolver sat_;
  const IdVector<BoxId, Box> boxes_;  // those that were there before
  std::vector<Atom> everywhere_;
  Role base_;
  std::set<Lit> persistent_;
};

}  // namespace

void addLookAhead(Encoder& encoder, const Budget& budget) { LookAhead(encoder, budget).run(); }

}  // namespace starframe
