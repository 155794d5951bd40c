#include "syntax/automaton.hpp"

#include <map>
#include <string>
#include <unordered_map>
#include <unordered_set>

#include "support/call_budget.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

[[noreturn]] void refuseLargeAutomaton() {
  throw InputError("the property chains need an automaton of more than " +
                   std::to_string(AutomatonBuilder::kMaxSize) + " states and transitions");
}

// Leaves out the states from which nothing is accepted.
Automaton trimmed(const Automaton& automaton) {
  IdVector<State, std::vector<State>> sources(automaton.states.size());
  std::vector<State> pending;
  for (const State state : automaton.states.ids()) {
    for (const auto& [role, target] : automaton.states[state].transitions) sources[target].push_back(state);
    if (automaton.states[state].accepting) pending.push_back(state);
  }
  IdVector<State, bool> live(automaton.states.size());
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    if (live[state]) continue;
    live[state] = true;
    pending.insert(pending.end(), sources[state].begin(), sources[state].end());
  }
  Automaton result;
  IdVector<State, State> renamed(automaton.states.size());
  for (const State state : automaton.states.ids()) {
    if (live[state] || state == Automaton::kInitial)
      renamed[state] = result.states.add(automaton.states[state]);
  }
  for (Automaton::Node& node : result.states) {
    std::erase_if(node.transitions, [&](Automaton::Transition step) { return !live[step.target]; });
    for (Automaton::Transition& step : node.transitions) step.target = renamed[step.target];
  }
  return result;
}

// Merges bisimilar states by partition refinement. That keeps the language of any automaton, and gives
// the minimal one for a deterministic automaton without dead states.
Automaton quotient(const Automaton& automaton) {
  IdVector<State, State> block(automaton.states.size(), Automaton::kInitial);
  for (std::size_t blocks = 0;;) {
    using Signature = std::tuple<State, bool, std::vector<Automaton::Transition>>;
    std::map<Signature, State> blockOf;
    IdVector<State, State> refined;
    Automaton result;
    for (const State state : automaton.states.ids()) {
      CallBudget::check();
      Automaton::Node node = automaton.states[state];
      for (auto& transition : node.transitions) transition.target = block[transition.target];
      sortUnique(node.transitions);
      const auto [entry, added] =
          blockOf.try_emplace({block[state], node.accepting, node.transitions}, State(blockOf.size()));
      if (added) result.states.add(std::move(node));
      refined.add(entry->second);
    }
    // Blocks are numbered by their first state, so an unchanged partition has unchanged numbers.
    if (blockOf.size() == blocks) return result;
    blocks = blockOf.size();
    block = std::move(refined);
  }
}

}  // namespace

void AutomatonBuilder::embed(State from, const Automaton& automaton, State to) {
  const std::size_t offset = states_.size();
  for (const Automaton::Node& node : automaton.states) {
    CallBudget::check();
    size_ += 1 + node.transitions.size();
    if (size_ > kMaxSize) refuseLargeAutomaton();
    const State copy = addState();
    if (node.accepting) addEpsilon(copy, to);
    for (const auto& [role, target] : node.transitions)
      addTransition(copy, role, State(offset + target.index()));
  }
  addEpsilon(from, State(offset));
}

// Only the states that matter: those with a transition, and the final one.
std::vector<State> AutomatonBuilder::epsilonClosure(std::vector<State> states) const {
  std::unordered_set<State> seen(states.begin(), states.end());
  for (std::size_t i = 0; i < states.size(); ++i) {
    for (const State next : states_[states[i]].epsilon) {
      if (seen.contains(next)) continue;
      seen.insert(next);
      states.push_back(next);
    }
  }
  std::erase_if(states, [&](State state) { return state != kFinal && states_[state].transitions.empty(); });
  sortUnique(states);
  return states;
}

// The subset construction. Without `deterministic`, targets are not united, which only removes ε.
bool AutomatonBuilder::explore(bool deterministic, std::size_t maxStates, Automaton& result) const {
  std::unordered_map<std::vector<State>, State, IdsHash> stateOf;
  std::vector<const std::vector<State>*> subsets;
  const auto intern = [&](std::vector<State> states) {
    const auto [entry, added] = stateOf.try_emplace(epsilonClosure(std::move(states)), State(subsets.size()));
    if (added) subsets.push_back(&entry->first);
    return entry->second;
  };
  intern({kInitial});
  for (std::size_t size = 0; result.states.size() < subsets.size();) {
    CallBudget::check();
    const std::vector<State>& subset = *subsets[result.states.size()];
    std::vector<Automaton::Transition> moves;
    for (const State state : subset) {
      moves.insert(moves.end(), states_[state].transitions.begin(), states_[state].transitions.end());
    }
    sortUnique(moves);
    Automaton::Node node{containsSorted(subset, kFinal), {}};
    for (std::size_t i = 0; i < moves.size();) {
      const Role role = moves[i].role;
      std::vector<State> targets{moves[i++].target};
      while (deterministic && i < moves.size() && moves[i].role == role) targets.push_back(moves[i++].target);
      node.transitions.push_back({role, intern(std::move(targets))});
    }
    size += 1 + node.transitions.size();
    if (size > kMaxSize || subsets.size() > maxStates) return false;
    result.states.add(std::move(node));
  }
  return true;
}

Automaton AutomatonBuilder::build() const {
  if (Automaton result; explore(true, 64 + 4 * states_.size(), result)) return quotient(trimmed(result));
  if (Automaton result; explore(false, kMaxSize, result)) return quotient(trimmed(result));
  refuseLargeAutomaton();
}

Automaton repeated(const Automaton& automaton, std::size_t times) {
  AutomatonBuilder builder;
  State at = AutomatonBuilder::kInitial;
  for (std::size_t i = 0; i < times; ++i) {
    const State next = builder.addState();
    builder.embed(at, automaton, next);
    at = next;
  }
  builder.addEpsilon(at, AutomatonBuilder::kFinal);
  return builder.build();
}

Automaton iterated(const Automaton& automaton) {
  AutomatonBuilder builder;
  builder.embed(AutomatonBuilder::kInitial, automaton, AutomatonBuilder::kFinal);
  builder.addEpsilon(AutomatonBuilder::kFinal, AutomatonBuilder::kInitial);
  return builder.build();
}

Automaton reversed(const Automaton& automaton) {
  AutomatonBuilder builder;
  IdVector<State, State> copies;
  while (copies.size() < automaton.states.size()) copies.add(builder.addState());
  for (const State state : copies.ids()) {
    if (automaton.states[state].accepting) builder.addEpsilon(AutomatonBuilder::kInitial, copies[state]);
    for (const auto& [role, target] : automaton.states[state].transitions)
      builder.addTransition(copies[target], inverse(role), copies[state]);
  }
  builder.addEpsilon(copies[Automaton::kInitial], AutomatonBuilder::kFinal);
  return builder.build();
}

}  // namespace starframe
