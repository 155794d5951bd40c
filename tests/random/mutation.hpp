// Small damage to a frame.
#pragma once

#include "model/frame.hpp"
#include "random/generator.hpp"

namespace starframe::random {

// Drops an edge or a class, redirects a link, reglues or drops a cycle, or changes a number of copies.
Frame mutated(Dice& dice, Frame frame);

}  // namespace starframe::random
