// Whether some element of a model may have a path back to itself that an automaton accepts, or endlessly many
// such paths in a row.
#pragma once

#include "model/excursions.hpp"

namespace starframe {

// An element on such a path, or an invalid one if no copy of any element has one. `passes` must accept each
// element of which some copy passes. It is exact without tests and cross links.
ElementId elementOnLoop(const Surroundings& surroundings, const Automaton& automaton, const Passes& passes,
                        const Budget& budget);

// The same for an endless sequence of accepted paths, which may be a cycle.
ElementId elementOnEndlessPath(const Surroundings& surroundings, const Automaton& automaton,
                               const Passes& passes, const Budget& budget);

}  // namespace starframe
