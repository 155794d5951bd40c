// The regular expressions of XML Schema, as nondeterministic automata.
#pragma once

#include <memory>
#include <string_view>

#include "datatypes/char_set.hpp"

namespace starframe::data {

class Pattern {
 public:
  using StateId = std::uint32_t;
  static constexpr StateId kFinal = 0;

  // With a character set, a state moves on one of its characters; without, on none.
  struct State {
    std::shared_ptr<const CharSet> characters;
    std::vector<StateId> next;
  };

  // Throws InputError if the expression is malformed or too large.
  explicit Pattern(std::string_view expression);

  // A pattern always matches the whole text.
  bool matches(std::string_view text) const;

  const State& state(StateId id) const { return states_[id]; }
  // These give sorted sets of the states that are final or have a character set.
  std::vector<StateId> initial() const { return closure({start_}); }
  std::vector<StateId> step(const std::vector<StateId>& from, char32_t c) const;
  static bool accepts(const std::vector<StateId>& states) {
    return !states.empty() && states.front() == kFinal;
  }

 private:
  class Parser;
  std::vector<StateId> closure(std::vector<StateId> pending) const;

  std::vector<State> states_;
  StateId start_ = kFinal;
};

}  // namespace starframe::data
