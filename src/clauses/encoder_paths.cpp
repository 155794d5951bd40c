// Eventualities: ∃R.C for a defined role, by the automaton of its definition.
//
// Each state p has an atom E(p), read as "a path of one step or more leads from here, in p, to a C":
//   E(p) → ∃r.C  for some p →r q with q accepting,   or   ∃r.E(q)  for some p →r q.
// A test stays at the element. The second kind of step could go on for ever within a loop of the automaton.
// So there it follows a fresh witness role below r, read as "an r-edge after which the goal is closer".
//
// Example: (r ∘ r)⁺ has the states 0 →r 1 →r 2 →r 1, where 2 accepts and goes on as 0 does. That gives
//   E(0) → ∃W₀₁.E(1)        E(1) → ∃r.C ⊔ ∃W₁₀.E(0).
#include <map>

#include "clauses/encoder.hpp"
#include "support/components.hpp"

namespace starframe {

class Encoder::PathEncoder {
 public:
  PathEncoder(Encoder& encoder, Concept eventuality)
      : encoder_(encoder),
        theory_(encoder.theory_),
        roles_(encoder.kb_.roles),
        source_(eventuality),
        goal_(theory_.concepts.filler(eventuality)),
        automaton_(roles_.definition(theory_.concepts.role(eventuality))),
        states_(automaton_.states.size()) {}

  Lit run() {
    findLoops();
    for (const State state : states_.ids()) {
      if (states_[state].like != state) continue;
      states_[state].pending = encoder_.addAtom();
      encoder_.pathStates_.push_back(
          {states_[state].pending, theory_.concepts.role(source_), state, {}, goal_});
    }
    for (Loop& loop : loops_) addFocus(loop);
    for (const State state : states_.ids()) {
      if (states_[state].like == state) addChoices(state);
    }
    for (const Loop& loop : loops_) {
      if (loop.states.size() > 1) forbidCircles(loop);
    }
    listIfPlain();
    const Lit further = pendingAt(Automaton::kInitial);
    if (!automaton_.acceptsEmptyPath()) return further;
    const Atom either = encoder_.addAtom();
    encoder_.addClause({fails(either), encoder_.encode(goal_), further});
    return holds(either);
  }

 private:
  struct StateInfo {
    State like;  // the first state with the same transitions; invalid if there are none
    Atom pending;
    std::size_t loop = SIZE_MAX;
    Phase phase;
  };
  struct Loop {
    std::vector<State> states;
    std::size_t steps = 0;
    FocusId focus;
    std::vector<Move> moves;  // on the witness roles
    std::vector<Role> bases;  // of each move
    std::vector<Trip> stays;
  };

  const std::vector<Automaton::Transition>& transitions(State state) const {
    return automaton_.states[state].transitions;
  }
  Lit pendingAt(State state) const {
    return states_[state].like.valid() ? holds(states_[states_[state].like].pending) : kFalse;
  }
  const PhaseInfo& phaseAt(State state) const { return theory_.phases[states_[state].phase]; }

  // A test that leads back to its own state gets no closer to the goal.
  std::vector<Automaton::Transition> stepsFrom(State state) const {
    std::vector<Automaton::Transition> steps;
    for (const auto& [role, target] : transitions(state)) {
      const State next = states_[target].like;
      if (next.valid() && (next != state || !roles_.isTest(role))) steps.push_back({role, next});
    }
    sortUnique(steps);
    return steps;
  }

  void findLoops() {
    std::map<std::vector<Automaton::Transition>, State> first;
    for (const State state : states_.ids()) {
      if (!transitions(state).empty())
        states_[state].like = first.try_emplace(transitions(state), state).first->second;
    }
    Arcs arcs;
    for (const auto& entry : first) {
      for (const auto& [role, next] : stepsFrom(entry.second))
        arcs.emplace_back(entry.second.index(), next.index());
    }
    const std::vector<std::size_t> component = strongComponents(states_.size(), arcs);
    std::map<std::size_t, std::size_t> loopOf;
    for (const auto& [from, to] : arcs) {
      if (component[from] != component[to]) continue;
      const std::size_t loop = loopOf.try_emplace(component[from], loopOf.size()).first->second;
      loops_.resize(loopOf.size());
      if (states_[State(from)].loop != loop) loops_[loop].states.emplace_back(from);
      states_[State(from)].loop = loop;
      ++loops_[loop].steps;
    }
  }

  void addFocus(Loop& loop) {
    const bool onePhase = loop.states.size() == 1;
    // A single step needs no role above its own.
    Role above;
    for (const auto& [role, next] : stepsFrom(loop.states[0])) {
      if (loop.steps == 1 && next == loop.states[0]) above = role;
    }
    const Role witness = encoder_.addRole(above);
    loop.focus = theory_.foci.add({witness, encoder_.addAtom(), onePhase});
    theory_.roles[witness].witnessOf = loop.focus;
    for (const State state : loop.states) {
      const Atom owed = onePhase ? Atom() : encoder_.addAtom(Theory::AtomKind::Owed, theory_.phases.size());
      states_[state].phase = theory_.phases.add({loop.focus, states_[state].pending, owed});
    }
    if (!onePhase) return;
    theory_.roles[witness].disjoint = {inverse(witness)};
    theory_.roles[inverse(witness)].disjoint = {witness};
  }

  // The choices that end the path come first.
  void addChoices(State state) {
    encoder_.budget_.check();
    Clause choices{fails(states_[state].pending)};
    for (const auto& [role, target] : transitions(state)) {
      if (!automaton_.states[target].accepting) continue;
      choices.push_back(encoder_.encode(roles_.isTest(role)
                                            ? theory_.concepts.conjunction({classOf(role), goal_})
                                            : theory_.concepts.some(role, goal_)));
    }
    Clause steps;
    for (const auto& [role, next] : stepsFrom(state)) {
      if (states_[state].loop != SIZE_MAX && states_[state].loop == states_[next].loop) {
        addStep(loops_[states_[state].loop], {state, next, role}, steps);
      } else {
        choices.push_back(roles_.isTest(role) ? encoder_.both(encoder_.encode(classOf(role)), pendingAt(next))
                                              : encoder_.atLeast(1, role, pendingAt(next)));
      }
    }
    if (states_[state].phase.valid()) {
      Clause& ends = theory_.phases[states_[state].phase].ends;
      ends.insert(ends.begin(), choices.begin() + 1, choices.end());
    }
    if (!steps.empty() && theory_.foci[phaseAt(state).focus].hasOnePhase) {
      const Atom later = theory_.foci[phaseAt(state).focus].later;
      steps.insert(steps.begin(), fails(later));
      encoder_.addClause(std::move(steps));
      steps = {holds(later)};
    }
    choices.insert(choices.end(), steps.begin(), steps.end());
    encoder_.addClause(std::move(choices));
  }

  Concept classOf(Role test) const { return encoder_.kb_.tests.at(test); }

  // Appends the ways to take the step. Where loops are no neighbours, one is a way to stay.
  void addStep(Loop& loop, Move step, Clause& ways) {
    if (roles_.isTest(step.role))
      return ways.push_back(stay(loop, step, encoder_.encode(classOf(step.role))));
    const Focus focus = theory_.foci[loop.focus];
    const bool mayStay = theory_.roles[step.role].proper && !focus.hasOnePhase;
    if (mayStay && step.from != step.to)
      ways.push_back(stay(loop, step, holds(theory_.roles[step.role].self)));
    const Role witness = loop.steps == 1 ? focus.witness : addStepRole(loop, step.role);
    theory_.roles[witness].from = states_[step.from].phase;
    theory_.roles[witness].to = states_[step.to].phase;
    theory_.roles[witness].proper = mayStay;
    const Lit taken = ways.emplace_back(encoder_.atLeast(1, witness, pendingAt(step.to)));
    if (focus.hasOnePhase) return;
    const Lit owed = holds(phaseAt(step.from).owed);
    encoder_.addClause({~owed, encoder_.box(witness, holds(phaseAt(step.to).owed))});
    encoder_.addClause({~owed, ~taken, holds(focus.later)});
    loop.moves.push_back({step.from, step.to, witness});
    loop.bases.push_back(step.role);
  }

  Role addStepRole(const Loop& loop, Role base) {
    const Role witness = encoder_.addRole(base);
    const Role above = theory_.foci[loop.focus].witness;
    theory_.roles[witness].witnessOf = loop.focus;
    for (const auto& [sub, super] :
         {std::pair(witness, above), std::pair(inverse(witness), inverse(above))}) {
      theory_.roles[sub].supers.push_back(super);
      sortUnique(theory_.roles[sub].supers);
    }
    return witness;
  }

  Lit stay(Loop& loop, Move step, Lit condition) {
    const Trip trip = loop.stays.emplace_back(Trip{step.from, step.to});
    const Lit taken = encoder_.both(encoder_.both(condition, pendingAt(step.to)), descent(trip));
    encoder_.addClause({fails(phaseAt(step.from).owed), ~taken, holds(phaseAt(step.to).owed)});
    theory_.phases[states_[step.from].phase].ends.push_back(taken);
    return taken;
  }

  // No phase is closer to the goal than itself.
  Lit descent(Trip trip) {
    if (trip.isCircle()) return kFalse;
    Lit& lit = descents_[trip];
    if (lit.valid()) return lit;
    lit = holds(encoder_.addAtom(Theory::AtomKind::Descent, theory_.descents.size()));
    theory_.descents.push_back({atomOf(lit), states_[trip.from].phase, states_[trip.to].phase});
    return lit;
  }

  // Each step gets closer to the goal, and so does each round trip:
  //   W(x, y) from p to p',  p' = q' or y: descent(p', q'),  W'(y, x) from q' to q  ⟹  x: descent(p, q)
  //   x: descent(p, q),  x: descent(q, r)  ⟹  x: descent(p, r)
  // A child takes its parent for a witness only where counting leaves it no other.
  void forbidCircles(const Loop& loop) {
    if (!encoder_.edgeGroups_) encoder_.edgeGroups_.emplace(encoder_.kb_);
    std::map<Role, Role> baseOf;
    for (std::size_t i = 0; i < loop.moves.size(); ++i) baseOf[loop.moves[i].role] = loop.bases[i];
    const auto mayReturn = [&](Role out, Role back) {
      return encoder_.edgeGroups_->mayMerge(baseOf[out], inverse(baseOf[back]));
    };
    const RoundTrips trips = roundTrips(loop.moves, loop.stays, mayReturn, encoder_.budget_);
    std::map<std::pair<std::size_t, std::size_t>, Role> meets;
    for (const auto& [out, beyond, back, whole] : trips.excursions) {
      encoder_.budget_.check();
      Role& home = meets[{out, back}];
      if (!home.valid()) {
        home = encoder_.addRole(Role());
        encoder_.addMeet(loop.moves[back].role, inverse(loop.moves[out].role), home);
        encoder_.addMeet(inverse(loop.moves[back].role), loop.moves[out].role, inverse(home));
      }
      encoder_.addClause({beyond ? ~descent(*beyond) : ~pendingAt(loop.moves[back].from),
                          encoder_.box(home, descent(whole))});
    }
    for (const auto& [first, second, whole] : trips.successions) {
      encoder_.budget_.check();
      encoder_.addClause({~descent(first), ~descent(second), descent(whole)});
    }
  }

  void listIfPlain() {
    const auto& start = transitions(Automaton::kInitial);
    if (loops_.size() != 1 || start.size() != 1 || automaton_.acceptsEmptyPath()) return;
    const auto [base, end] = start[0];
    if (!automaton_.states[end].accepting || states_[end].like != Automaton::kInitial) return;
    const Lit goal = encoder_.encode(goal_);
    const Focus& focus = theory_.foci[loops_[0].focus];
    theory_.eventualities.add(
        {source_, base, goal, focus.witness, states_[Automaton::kInitial].pending, focus.later});
  }

  Encoder& encoder_;
  Theory& theory_;
  const RoleBox& roles_;
  Concept source_;
  Concept goal_;
  const Automaton& automaton_;
  IdVector<State, StateInfo> states_;
  std::vector<Loop> loops_;
  std::map<Trip, Lit> descents_;
};

Lit Encoder::eventuality(Concept c) { return PathEncoder(*this, c).run(); }

Lit Encoder::addEnd(EventualityId id) {
  const Eventuality& eventuality = theory_.eventualities[id];
  const auto choices = std::ranges::find_if(theory_.clauses, [&](const Clause& clause) {
    return !clause.empty() && clause[0] == fails(eventuality.pending) &&
           std::ranges::count(clause, holds(eventuality.later)) > 0;
  });
  const Lit end = holds(addAtom());
  if (choices != theory_.clauses.end()) choices->push_back(end);
  theory_.phases[theory_.roles[eventuality.witness].from].ends.push_back(end);
  return end;
}

// For each phase, a fresh atom marks what lies on a witness path from the individual in that phase. The goal
// is closer from there, so it is not the individual in the phase where the path began.
bool Encoder::forbidWitnessLoop(Phase phase, Individual individual) {
  if (loopFree_.contains({phase, individual})) return false;
  loopFree_.emplace(phase, individual);
  const FocusId focus = theory_.phases[phase].focus;
  const Lit here = nominal(individual);
  const Lit starts =
      holds(theory_.foci[focus].hasOnePhase ? theory_.foci[focus].later : theory_.phases[phase].pending);
  std::map<Phase, Lit> markers;
  const auto closer = [&](Phase reached) {
    Lit& marker = markers[reached];
    if (!marker.valid()) marker = holds(addAtom());
    return marker;
  };
  const auto follow = [&](Phase from, Lit unless, Lit then) {
    if (from == phase) addClause({~here, ~starts, unless, then});
    addClause({~closer(from), unless, then});
  };
  for (const Role role : theory_.roles.ids()) {
    const Theory::RoleInfo& step = theory_.roles[role];
    if (step.witnessOf == focus && step.from.valid()) follow(step.from, kFalse, box(role, closer(step.to)));
  }
  for (const auto& [atom, from, to] : theory_.descents) {
    if (theory_.phases[from].focus == focus) follow(from, fails(atom), closer(to));
  }
  addClause({~closer(phase), ~here});
  return true;
}

}  // namespace starframe
