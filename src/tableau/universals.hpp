// ∀R.C as ∀B.C, for the automaton B of R (Horrocks, Kutz and Sattler):
//   x: ∀B(p).C,  p -S→ q,  S(x, y)  ⟹  y: ∀B(q).C, and y: C if q accepts
// Each state that matters gets a name, whose pushes are its transitions.
#pragma once

#include <set>
#include <utility>

#include "tableau/absorption.hpp"
#include "tableau/lists.hpp"

namespace starframe::tableau {

// Each neighbour by `role` gets `target`.
struct Push {
  Role role;
  Concept target;
  auto operator<=>(const Push&) const = default;
};

class Universals {
 public:
  Universals(const RoleBox& roles, Signature& concepts, const Budget& budget)
      : roles_(roles), concepts_(concepts), budget_(budget) {}

  void add(Concept all);
  // What the ∀R.C that hold everywhere put at the end of an edge with a role, or one below it. They
  // themselves never enter a label.
  Lists<Role, Concept>::Entries ranges(const Absorbed& absorbed);
  // Those that have been found since the last call.
  Lists<Concept, Push>::Entries takePushes() { return std::exchange(pushes_, {}); }

 private:
  using Transition = Automaton::Transition;

  std::vector<Push> unroll(Concept all, bool everywhere);
  bool isRange(Role role, Concept c) const;

  const RoleBox& roles_;
  Signature& concepts_;
  const Budget& budget_;
  Lists<Concept, Push>::Entries pushes_;
  std::set<Push> toldRanges_;
};

}  // namespace starframe::tableau
