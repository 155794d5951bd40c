// Which elements of a frame surely have a path that an automaton accepts and that ends in a goal.
#pragma once

#include <functional>

#include "model/excursions.hpp"

namespace starframe {

// True for an element only if each of its copies has such a path. `isGoal` and `passes` must hold for all
// copies of the elements that they accept. A path may use a cross link as its last step only.
IdVector<ElementId, bool> withWitnessPath(const Surroundings& surroundings, const Automaton& automaton,
                                          const std::function<bool(ElementId)>& isGoal, const Passes& passes,
                                          const Budget& budget);

}  // namespace starframe
