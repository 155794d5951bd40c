// The constants of this folder that trade time against memory, or shorten a message. No answer rests on one.
#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>

namespace starframe::tuning {

// support/deep_stack
namespace deep_stack {
// Ending a thread makes the allocator walk its heap, which can take longer than a question. So it waits this
// long for another job.
inline constexpr std::chrono::milliseconds kLinger{200};
// Too short for a person to notice after Ctrl-C, and long enough to cost nothing.
inline constexpr std::chrono::milliseconds kTickInterval{20};
}  // namespace deep_stack

// support/linear_system
namespace linear_system {
// A lattice test takes about as long as so many branches.
inline constexpr std::size_t kEffortOfLattice = 16;
}  // namespace linear_system

// support/race
namespace race {
// About a time slice of the scheduler, and long against the cost of waking a thread.
inline constexpr std::chrono::milliseconds kTurn{4};
// How many times as long a steady racer keeps the others waiting. It covers a busy machine and large labels,
// and still bounds the loss where a racer is wrong about itself.
inline constexpr double kPatience = 50;
// A swelling racer runs in one of so many turns. It seldom wins, and would take gigabytes.
inline constexpr std::uint64_t kTurnsOfSwelling = 16;
}  // namespace race

// support/simplex
namespace simplex {
// Pivots for each row before Bland's rule takes over. Runs that end at all take one or two.
inline constexpr std::size_t kFreePivots = 20;
}  // namespace simplex

// support/stopwatch
namespace stopwatch {
// Enough for the usual spread between like tests, and for a busy machine on tiny ones.
inline constexpr double kLeast = 1;
inline constexpr double kFactor = 4;
}  // namespace stopwatch

// explain/model_text
namespace model_text {
// What fits on a screen.
inline constexpr std::size_t kMostElementsDescribed = 30;
inline constexpr std::size_t kMostEdgesDescribed = 12;
}  // namespace model_text

}  // namespace starframe::tuning
