// The work that a step took, as a measure for the optional steps after it.
#pragma once

#include "support/budget.hpp"
#include "support/tuning.hpp"

namespace starframe {

class Meter {
 public:
  explicit Meter(const Budget& budget) : budget_(budget), start_(budget.ticks()) {}

  // The effort to give a like step that is only a short cut, and may be far harder.
  Ticks patience() const {
    return tuning::meter::kLeast + tuning::meter::kFactor * (budget_.ticks() - start_);
  }

 private:
  const Budget& budget_;
  Ticks start_;
};

}  // namespace starframe
