// The time that a step took, as a measure for the optional steps after it.
#pragma once

#include <chrono>

#include "support/tuning.hpp"

namespace starframe {

class Stopwatch {
 public:
  double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

  // The seconds to give a like step that is only a short cut, and may be far harder.
  double patience() const { return tuning::stopwatch::kLeast + tuning::stopwatch::kFactor * seconds(); }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

}  // namespace starframe
