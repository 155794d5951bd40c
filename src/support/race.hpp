// Runs rival methods side by side until one has the answer.
#pragma once

#include <functional>
#include <span>

#include "support/budget.hpp"
#include "support/pace.hpp"

namespace starframe {

struct Racer {
  Ticks delay = 0;                   // the work of the others before it starts, unless none of them runs
  unsigned share = 1;                // of the work, when racers have to take turns
  unsigned threads = 1;              // that it keeps busy
  std::optional<std::size_t> after;  // a racer that must have given up first
  Pace pace = Pace::Searching;       // at its start
};

// True if the racer at this position has the answer, false if it gives up.
using RunRacer = std::function<bool(std::size_t, const Budget&)>;

// The position of the winner, or nothing if all gave up. At most `threads` threads run at a time, and none
// starves. If one throws and none wins, the first exception is rethrown; an InternalError always is.
//
// A racer that starts while no other runs does so on the caller's thread, so an easy race starts no thread.
// Turns are counted in ticks, so with one thread a race always takes the same course. A racer may be paused
// in any check of its budget, and so must not hold a lock there that another one wants.
std::optional<std::size_t> race(std::span<const Racer> racers, const RunRacer& run, unsigned threads,
                                const Budget& budget);

}  // namespace starframe
