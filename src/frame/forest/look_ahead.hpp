// Lets the forests try each goal before any path to it.
#pragma once

#include "clauses/encoder.hpp"

namespace starframe {

// Adds demands whose rays jump to where the eventualities are met, and boxes for what is known to hold there.
void addLookAhead(Encoder& encoder, const Budget& budget);

}  // namespace starframe
