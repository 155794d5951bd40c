// What is known so far of the classes that a class or an individual belongs to.
#pragma once

#include <algorithm>
#include <vector>

#include "model/verdict.hpp"
#include "syntax/role.hpp"

namespace starframe {

using ClassSet = std::vector<ConceptName>;  // sorted

inline ClassSet classUnion(const ClassSet& a, const ClassSet& b) {
  ClassSet result;
  std::ranges::set_union(a, b, std::back_inserter(result));
  return result;
}
inline void keepClasses(ClassSet& set, const ClassSet& kept) {
  std::erase_if(set, [&](ConceptName name) { return !containsSorted(kept, name); });
}
inline void removeClasses(ClassSet& set, const ClassSet& removed) {
  std::erase_if(set, [&](ConceptName name) { return containsSorted(removed, name); });
}

struct Membership {
  enum class State {
    Open,           // it may be unsatisfiable, or in any class
    Bounded,        // it is satisfiable, and in no class but those below
    Unsatisfiable,  // in all classes
  };

  State state = State::Open;
  ClassSet known;
  ClassSet undecided;

  bool settled() const { return state != State::Open && undecided.empty(); }
  void confirm(const ClassSet& classes) {
    if (std::ranges::includes(known, classes)) return;
    known = classUnion(known, classes);
    removeClasses(undecided, classes);
  }
  // Some model has it in no class outside `possible`.
  void bound(const ClassSet& possible) {
    if (state == State::Bounded) return keepClasses(undecided, possible);
    state = State::Bounded;
    undecided = possible;
    removeClasses(undecided, known);
  }
};

// Consistent: every entry is settled. Unknown: some are not, or there are none yet. A satisfiable class is
// among its own known classes.
struct Memberships {
  Verdict verdict = Verdict::Unknown;
  StopReason reason;
  std::vector<Membership> entries;
};

}  // namespace starframe
