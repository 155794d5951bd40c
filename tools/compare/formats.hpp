// The forms in which an experiment is reported. Names and reasons stay text in each.
#pragma once

#include <iosfwd>

#include "table.hpp"

namespace starframe::cli::compare {

void writeTable(const Table& table, std::ostream& out);
// One line for each run.
void writeCsv(const std::vector<Record>& records, std::ostream& out);
// One page, with no script and nothing to fetch.
void writeHtml(const Table& table, const std::vector<Record>& records, std::ostream& out);

// For HTML and SVG.
std::string markupText(std::string_view text);

}  // namespace starframe::cli::compare
