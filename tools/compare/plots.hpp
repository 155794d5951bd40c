// Cactus and scatter plots, each a complete SVG element.
#pragma once

#include <iosfwd>

#include "table.hpp"

namespace starframe::cli::compare {

// For each column, how many inputs it decides within each time.
void writeCactusPlot(const Table& table, std::ostream& out);
// The time of one column against that of another, for the inputs that both take; nothing if there are none.
void writeScatterPlot(const Table& table, std::size_t across, std::size_t up, std::ostream& out);

}  // namespace starframe::cli::compare
