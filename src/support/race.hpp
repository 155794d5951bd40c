// Runs rival methods side by side until one has the answer.
#pragma once

#include <functional>
#include <vector>

#include "support/budget.hpp"

namespace starframe {

struct Racer {
  // True if it has the answer, false if it gives up. It runs on a deep stack.
  std::function<bool(const Budget&)> run;
  unsigned share = 1;    // of the time, when racers have to take turns
  double delay = 0;      // seconds before it starts, unless no other is left
  unsigned threads = 1;  // that it keeps busy
};

// The position of the winner, or nothing if all gave up. At most `threads` threads run at a time, and none
// starves. If one throws and none wins, the first exception is rethrown; an InternalError always is.
std::optional<std::size_t> race(const std::vector<Racer>& racers, unsigned threads, const Budget& budget);

}  // namespace starframe
