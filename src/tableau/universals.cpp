#include "tableau/universals.hpp"

namespace starframe::tableau {

void Universals::add(Concept all) {
  for (const Push push : unroll(all, false)) pushes_.emplace_back(all, push);
}

Lists<Role, Concept>::Entries Universals::ranges(const Absorbed& absorbed) {
  std::vector<Concept> all = absorbed.ranges;
  sortUnique(all);
  if (!std::ranges::all_of(all, [&](Concept range) { return roles_.isSimple(concepts_.role(range)); })) {
    const Lists<Concept, Concept> implied(concepts_.size(), absorbed.implications);
    for (const Concept range : all) {
      budget_.check();
      for (std::vector<Concept> pending{concepts_.filler(range)}; !pending.empty();) {
        const Concept c = pending.back();
        pending.pop_back();
        if (toldRanges_.contains({concepts_.role(range), c})) continue;
        toldRanges_.insert({concepts_.role(range), c});
        pending.insert(pending.end(), implied[c].begin(), implied[c].end());
      }
    }
  }
  Lists<Role, Concept>::Entries entries;
  for (const Concept range : all) {
    for (const auto [role, target] : unroll(range, true)) entries.emplace_back(role, target);
  }
  return entries;
}

// Whether a single edge with the role is enough to put `c` at its end.
bool Universals::isRange(Role role, Concept c) const {
  return std::ranges::any_of(roles_.superRoles(role),
                             [&](Role super) { return toldRanges_.contains({super, c}); });
}

// Returns the pushes of the initial state. A later state leaves out a C that the last edge brings by itself.
// If `all` holds everywhere, then every node is in the initial state, whose transitions no other repeats.
std::vector<Push> Universals::unroll(Concept all, bool everywhere) {
  const Role role = concepts_.role(all);
  const Concept filler = concepts_.filler(all);
  if (roles_.isSimple(role)) return {{role, filler}};
  const auto& states = roles_.automaton(role).states;
  const std::vector<Transition>& initial = states[Automaton::kInitial].transitions;
  const auto isOwn = [&](Transition step) {
    return !everywhere || std::ranges::find(initial, step) == initial.end();
  };
  const auto delivers = [&](Transition step) {
    return states[step.target].accepting && !isRange(step.role, filler);
  };

  // The states that matter are those from which C is still to be delivered.
  Lists<State, State>::Entries backwards;
  std::vector<State> pending;
  for (const State state : states.ids()) {
    budget_.check();
    for (const Transition step : states[state].transitions) {
      if (!isOwn(step)) continue;
      backwards.emplace_back(step.target, state);
      if (delivers(step)) pending.push_back(state);
    }
  }
  const Lists<State, State> sources(states.size(), backwards);
  IdVector<State, Concept> names(states.size());
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    if (names[state].valid()) continue;
    names[state] = states[state].transitions == initial ? all : concepts_.freshName();
    pending.insert(pending.end(), sources[state].begin(), sources[state].end());
  }

  for (const State state : states.ids()) {
    if (!names[state].valid() || names[state] == all) continue;
    for (const Transition step : states[state].transitions) {
      if (!isOwn(step)) continue;
      if (delivers(step)) pushes_.push_back({names[state], {step.role, filler}});
      if (names[step.target].valid()) pushes_.push_back({names[state], {step.role, names[step.target]}});
    }
  }
  std::vector<Push> first;
  for (const Transition step : initial) {
    if (states[step.target].accepting) first.push_back({step.role, filler});
    if (names[step.target].valid()) first.push_back({step.role, names[step.target]});
  }
  return first;
}

}  // namespace starframe::tableau
