// The sizes at which this folder ends with `unknown` or a refusal. docs/limits.md lists them.
#pragma once

#include <cstddef>

namespace starframe::limits {

// rules/grounding
namespace grounding {
// And after this much, about a second's work, the answer is unknown.
inline constexpr std::size_t kMostRecursion = 500'000;
inline constexpr std::size_t kRecursionForAnAxiom = 10;
// The same for recursion that starts from a case, where each round costs a model.
inline constexpr std::size_t kMostRecursiveRounds = 16;
// A rule that computes with a value that the ontology leaves open may refute one value after another for
// ever.
inline constexpr std::size_t kMostRoundsOfChoices = 300;
}  // namespace grounding

}  // namespace starframe::limits
