#include <algorithm>
#include <ostream>
#include <set>

#include "../output.hpp"
#include "formats.hpp"
#include "plots.hpp"

namespace starframe::cli::compare {
namespace {

constexpr std::string_view kPageStart = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>starframe compare</title>
<style>
body { font: 15px/1.45 system-ui, sans-serif; color: #222; background: white; max-width: 84rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th, td { text-align: left; vertical-align: top; padding: .2rem .8rem; border-bottom: 1px solid #ddd }
thead th { border-bottom: 2px solid #888 }
tbody th { font-weight: normal; overflow-wrap: anywhere; min-width: 12rem }
svg { max-width: 100%; height: auto }
summary { cursor: pointer; white-space: nowrap }
details div { font-size: 85%; color: #555; max-width: 22rem }
.wide { overflow-x: auto }
.totals td, .totals thead th + th { text-align: right }
.unknown { background: #fff4d6 }
.crash, .bad-input, .disagreement { background: #ffd9d6 }
.not-applicable { color: #666 }
</style>
<h1>starframe compare</h1>
)";

// With more columns, only the first is plotted against the others.
constexpr std::size_t kMostColumnsInAllPairs = 4;

template <class Describe>
std::string distinctValues(const std::vector<Record>& records, Describe describe) {
  std::set<std::string> values;
  for (const Record& record : records) values.insert(describe(record));
  std::string text;
  for (const std::string& value : values) text.append(text.empty() ? "" : ", ").append(markupText(value));
  return text;
}

void writeSummary(const Table& table, const std::vector<Record>& records, std::ostream& out) {
  out << "<p>" << records.size() << " runs on " << table.rows.size() << " inputs. Timeout: "
      << distinctValues(records, [](const Record& run) { return roundedText(run.timeout) + " s"; })
      << ". Machines: " << distinctValues(records, [](const Record& run) { return run.machine; })
      << ". Version: " << distinctValues(records, [](const Record& run) { return run.program; })
      << ". Clock: "
      << distinctValues(records, [](const Record& run) { return std::string(run.byCpu() ? "CPU" : "wall"); })
      << ". A time is that of a whole process, and the median of its repetitions.</p>\n";
  const bool disagree = std::ranges::any_of(table.rows, &Table::Row::disagreement);
  out << (disagree ? "<p class='disagreement'><b>Some verdicts disagree.</b></p>\n"
                   : "<p>No two verdicts disagree.</p>\n")
      << "<ul>\n";
  for (const std::string& finding : table.findings()) out << "<li>" << markupText(finding) << "</li>\n";
  out << "</ul>\n<div class='wide'><table class='totals'><thead><tr><th>engine</th>";
  for (const std::string& name : Table::totalNames()) out << "<th>" << name << "</th>";
  out << "</tr></thead><tbody>\n";
  for (const Table::Column& column : table.columns) {
    out << "<tr><th>" << markupText(column.name) << "</th>";
    for (const std::string& total : table.totalsOf(column)) out << "<td>" << total << "</td>";
    out << "</tr>\n";
  }
  out << "</tbody></table></div>\n";
}

void writePairs(const Table& table, std::ostream& out) {
  if (table.pairs.empty()) return;
  out << "<h2>Head to head</h2>\n<p>A tie is an input that neither decides, or on which the times differ by "
         "no more than the noise. PAR-2 is the mean time in seconds, with twice the timeout for an undecided "
         "input.</p>\n"
         "<div class='wide'><table class='totals'><thead><tr>";
  for (const std::string& name : Table::pairNames()) out << "<th>" << name << "</th>";
  out << "</tr></thead><tbody>\n";
  for (const Table::Pair& pair : table.pairs) {
    const std::vector<std::string> cells = table.cellsOf(pair);
    out << "<tr><th>" << markupText(cells[0]) << "</th>";
    for (std::size_t i = 1; i < cells.size(); ++i) out << "<td>" << cells[i] << "</td>";
    out << "</tr>\n";
  }
  out << "</tbody></table></div>\n";
}

void writePlots(const Table& table, std::ostream& out) {
  out << "<h2>Inputs decided within a time</h2>\n<p>Lower and further right is better.</p>\n";
  writeCactusPlot(table, out);
  const std::size_t count = table.columns.size();
  if (count < 2) return;
  out << "<h2>Input by input</h2>\n<p>Below the diagonal, the engine on the vertical axis is faster. Blue is "
         "consistent, orange is inconsistent, and ∞ is undecided. Point at a dot for its file.</p>\n";
  for (std::size_t across = 0; across < (count <= kMostColumnsInAllPairs ? count : 1); ++across) {
    for (std::size_t up = across + 1; up < count; ++up) writeScatterPlot(table, across, up, out);
  }
}

void writeCell(const Record* cell, std::ostream& out) {
  if (cell == nullptr) {
    out << "<td>" << cellText(cell) << "</td>";
    return;
  }
  out << "<td class='" << nameOf(cell->outcome) << "'><details><summary>" << cellText(cell)
      << "</summary><div>";
  if (!cell->reason.empty()) out << markupText(cell->reason) << "<br>";
  if (cell->timed()) {
    out << "wall: " << roundedText(cell->seconds) << " s<br>CPU: " << roundedText(cell->cpuSeconds)
        << " s<br>peak memory: " << cell->peakKilobytes / 1024 << " MB";
  }
  for (const auto& [name, value] : cell->counts) out << "<br>" << markupText(name) << ": " << value;
  out << "</div></details></td>";
}

}  // namespace

std::string markupText(std::string_view text) {
  std::string escaped;
  for (const char c : printable(text)) {
    if (std::string_view("<>&'\"").find(c) == std::string_view::npos) {
      escaped += c;
    } else {
      escaped.append("&#").append(std::to_string(int{c})) += ';';
    }
  }
  return escaped;
}

void writeHtml(const Table& table, const std::vector<Record>& records, std::ostream& out) {
  out << kPageStart;
  writeSummary(table, records, out);
  writePairs(table, out);
  writePlots(table, out);
  out << "<h2>Runs</h2>\n<div class='wide'><table><thead><tr><th>file</th>";
  for (const Table::Column& column : table.columns) out << "<th>" << markupText(column.name) << "</th>";
  out << "</tr></thead><tbody>\n";
  for (const Table::Row& row : table.rows) {
    out << (row.disagreement ? "<tr class='disagreement'><th>" : "<tr><th>") << markupText(row.name)
        << "</th>";
    for (const Record* cell : row.cells) writeCell(cell, out);
    out << "</tr>\n";
  }
  out << "</tbody></table></div>\n</html>\n";
}

}  // namespace starframe::cli::compare
