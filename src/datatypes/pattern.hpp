// The regular expressions of XML Schema and XPath, as nondeterministic automata.
#pragma once

#include <memory>
#include <string_view>

#include "datatypes/char_set.hpp"

namespace starframe::data {

// A facet of starframe's own, which is to fn:matches as xsd:pattern is to XML Schema's expressions.
inline constexpr std::string_view kMatchesFacet = "urn:starframe:matches";

class Pattern {
 public:
  using StateId = std::uint32_t;
  static constexpr StateId kFinal = 0;

  // With a character set, a state moves on one of its characters; without, on none.
  struct State {
    std::shared_ptr<const CharSet> characters;
    std::vector<StateId> next;
  };

  // An expression of XML Schema matches the whole text. One of XPath matches anywhere, and may have the
  // anchors ^ and $, reluctant quantifiers and groups that do not capture.
  enum class Dialect : std::uint8_t { Schema, XPath };

  // Throws InputError if the expression is malformed or too large, or has a back-reference.
  explicit Pattern(std::string_view expression, Dialect dialect = Dialect::Schema);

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
