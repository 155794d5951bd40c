// How a racer tells the race what share of the machine it deserves.
#pragma once

namespace starframe {

enum class Pace {
  // Its work is still in proportion to its input. Rivals that have not started wait much longer than their
  // delay, since they would only take its time and memory.
  Steady,
  Searching,
  // Its memory has outgrown its input. It gets few turns while it has a rival, even if a core is free.
  Swelling,
};

// A call on a thread that runs no racer does nothing.
void reportPace(Pace pace) noexcept;

}  // namespace starframe
