// Finite automata over roles (Horrocks and Sattler, "Decidability of SHIQ with complex role inclusion
// axioms", sections 4.1 and 5).
#pragma once

#include <vector>

#include "syntax/role.hpp"

namespace starframe {

using State = Id<struct StateTag>;

// Has no ε-transitions. A transition on R is taken by every edge whose role is R or below it.
struct Automaton {
  static constexpr State kInitial{0};

  struct Transition {
    Role role;
    State target;
    auto operator<=>(const Transition&) const = default;
  };
  struct Node {
    bool accepting = false;
    std::vector<Transition> transitions;
  };

  bool acceptsEmptyPath() const { return states[kInitial].accepting; }

  IdVector<State, Node> states;
};

// Accepts the same paths, walked backwards.
Automaton reversed(const Automaton& automaton);
// Accepts so many of its paths in a row.
Automaton repeated(const Automaton& automaton, std::size_t times);
// Accepts one or more of its paths in a row.
Automaton iterated(const Automaton& automaton);

// Builds an automaton from transitions, ε-transitions and copies of other automata.
class AutomatonBuilder {
 public:
  static constexpr State kInitial{0};
  static constexpr State kFinal{1};
  static constexpr std::size_t kMaxSize = 2'000'000;  // states and transitions together

  State addState() { return states_.add(); }
  void addEpsilon(State from, State to) { states_[from].epsilon.push_back(to); }
  // Lets every word of `automaton` lead from `from` to `to`.
  void embed(State from, const Automaton& automaton, State to);
  void addTransition(State from, Role role, State to) { states_[from].transitions.push_back({role, to}); }

  // The minimal deterministic automaton, unless the subset construction blows up; then a
  // nondeterministic one. This and embed throw InputError beyond kMaxSize.
  Automaton build() const;

 private:
  struct Node {
    std::vector<State> epsilon;
    std::vector<Automaton::Transition> transitions;
  };

  std::vector<State> epsilonClosure(std::vector<State> states) const;
  bool explore(bool deterministic, std::size_t maxStates, Automaton& result) const;

  IdVector<State, Node> states_ = IdVector<State, Node>(2);
  std::size_t size_ = 0;
};

}  // namespace starframe
