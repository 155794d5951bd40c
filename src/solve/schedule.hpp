// Which methods run for a test, and when each starts.
#pragma once

#include "solve/methods.hpp"
#include "support/race.hpp"

namespace starframe {

struct Schedule {
  std::vector<const Method*> methods;
  std::vector<Racer> racers;  // one for each
};

// The ontology has `size` axioms. The frame engine waits `patience` times as long as usual for a tableau that
// is ahead of it. Throws InputError if the job allows no method that suits.
Schedule scheduleOf(const Situation& situation, std::size_t size, Ticks patience);

}  // namespace starframe
