// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

#include "support/knobs.hpp"

namespace starframe::tuning {

// support/deep_stack
namespace deep_stack {
// Ending a thread makes the allocator walk its heap, which can take longer than a question. So it waits this
// long for another job.
inline constexpr std::chrono::milliseconds kLinger{200};
// Too short for a person to notice after Ctrl-C, and long enough to cost nothing.
inline constexpr std::chrono::milliseconds kTickInterval{20};
}  // namespace deep_stack

// support/integer_solver
namespace integer_solver {
// In Z3's own steps. Most systems take one such slice, and each next one is half as long again.
inline const auto& kFirstSlice = knob<std::uint64_t>("integer_solver.kFirstSlice", 20'000);
inline constexpr std::uint64_t kStepsOfFormula = 10;
// The time that Z3 takes for a call, for starting a slice, and for a step.
inline constexpr std::uint64_t kTicksOfCall = 10;
inline constexpr std::uint64_t kTicksOfSlice = 5000;
inline constexpr std::uint64_t kTicksOfStep = 3;
// Too short for a person to notice after Ctrl-C, and long enough to cost nothing.
inline constexpr std::chrono::milliseconds kWatchInterval{5};
}  // namespace integer_solver

// support/race
namespace race {
// Ticks: about a time slice of the scheduler, and long against the cost of waking a thread.
inline const auto& kTurn = knob<std::uint64_t>("race.kTurn", 40'000);
// How many times as long a steady racer keeps the others waiting. It covers large labels, and still bounds
// the loss where a racer is wrong about itself.
inline const auto& kPatience = knob<std::uint64_t>("race.kPatience", 50);
// The turn of a swelling racer counts as so many. It seldom wins, and would take gigabytes.
inline const auto& kTurnsOfSwelling = knob<std::uint64_t>("race.kTurnsOfSwelling", 16);
}  // namespace race

// support/simplex
namespace simplex {
// Pivots for each row before Bland's rule takes over. Runs that end at all take one or two.
inline const auto& kFreePivots = knob<std::size_t>("simplex.kFreePivots", 20);
}  // namespace simplex

// support/meter
namespace meter {
// About a second, and enough for the usual spread between like tests.
inline const auto& kLeast = knob<std::uint64_t>("meter.kLeast", 10'000'000);
inline const auto& kFactor = knob<std::uint64_t>("meter.kFactor", 4);
}  // namespace meter

}  // namespace starframe::tuning
