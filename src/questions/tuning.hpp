// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <cstddef>

#include "support/knobs.hpp"

namespace starframe::tuning {

// questions/classify/horn_bounds
namespace horn_bounds {
// Each round of guesses but the first saturates all over again, which is worth it only if it may spare the
// tableau this many tests.
inline const auto& kFewTests = knob<std::size_t>("horn_bounds.kFewTests", 16);
// One round to learn from, two that give different models, and one for what is left.
inline const auto& kRounds = knob<std::size_t>("horn_bounds.kRounds", 4);
}  // namespace horn_bounds

// questions/classify/outline
namespace outline {
// The outline takes a second normalisation, which costs about as much as this many superclasses for each
// class.
inline const auto& kAffordableDepth = knob<std::size_t>("outline.kAffordableDepth", 200);
}  // namespace outline

// questions/classify/survey
namespace survey {
// Each thread builds a forest of its own, which fewer tests do not pay for.
inline const auto& kTasksForAThread = knob<std::size_t>("survey.kTasksForAThread", 4);
}  // namespace survey

// questions/query/facts
namespace facts {
// A test of one fact needs no model and reuses the tableau, so it costs a fraction of a group's.
inline const auto& kFewFacts = knob<std::size_t>("facts.kFewFacts", 8);
}  // namespace facts

// questions/query/property_order
namespace property_order {
// Each pair is an axiom of the test, and beyond this many, compiling them costs more than the module.
inline const auto& kMostPairs = knob<std::size_t>("property_order.kMostPairs", 10'000);
}  // namespace property_order

// questions/query/small_models
namespace small_models {
// Nobody reads a model with more individuals or invented elements, and the search grows steeply with both.
inline constexpr std::size_t kMostIndividuals = 50;
inline constexpr std::size_t kMostInvented = 12;
}  // namespace small_models

}  // namespace starframe::tuning
