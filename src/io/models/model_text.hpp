// A model in plain words.
#pragma once

#include <span>
#include <string>

#include "io/names.hpp"
#include "model/frame.hpp"

namespace starframe {

// A line for each element, starting with those of the individuals in `focus`. Of a large model there are only
// the elements nearest to them.
std::string describeModel(const Frame& frame, const Terms& terms, const Names& names,
                          std::span<const Term> focus);

}  // namespace starframe
