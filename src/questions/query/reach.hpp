// Which elements of a frame's core a property joins, for all of them at once.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/surroundings.hpp"
#include "support/budget.hpp"

namespace starframe {

// The frame does not say what is in a class, so all elements pass its test, or none.
enum class Tests : std::uint8_t { Fail, Pass };

// For each of `sources`, the sorted numbers of the core elements to which the automaton accepts a path.
// `numbers` has those of each element, which may have none or several. With cross links there may be more
// than the model has.
std::vector<std::vector<std::uint32_t>> reachedFrom(
    std::span<const ElementId> sources, const Automaton& automaton, Tests tests,
    const Surroundings& surroundings, const IdVector<ElementId, std::vector<std::uint32_t>>& numbers,
    const Budget& budget);

}  // namespace starframe
