// Strongly connected components of a graph whose vertices are numbers.
#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace starframe {

using Arcs = std::vector<std::pair<std::size_t, std::size_t>>;

// The component of each vertex, numbered so that no arc leads to a higher one.
std::vector<std::size_t> strongComponents(std::size_t vertices, const Arcs& arcs);

}  // namespace starframe
