#include "table.hpp"

#include <algorithm>
#include <iomanip>
#include <set>
#include <sstream>

namespace starframe::cli::compare {
namespace {

using Runs = std::vector<const Record*>;

const Record* medianOf(Runs runs) {
  std::ranges::sort(runs, {}, [](const Record* run) { return std::pair(!run->decided(), run->seconds); });
  return runs.empty() ? nullptr : runs[(runs.size() - 1) / 2];
}

// Every model is one of the relaxation, so only its "inconsistent" is binding.
void judge(const std::vector<Runs>& cells, Table::Row& row) {
  std::set<Outcome> exact;
  std::set<Outcome> relaxed;
  for (const Runs& runs : cells) {
    for (const Record* run : runs) {
      if (run->decided()) (run->method.engine == kRelaxation ? relaxed : exact).insert(run->outcome);
    }
  }
  row.disagreement = exact.size() > 1 || relaxed.size() > 1 ||
                     (exact.contains(Outcome::Consistent) && relaxed.contains(Outcome::Inconsistent));
  row.missedByRelaxation =
      !row.disagreement && exact.contains(Outcome::Inconsistent) && relaxed.contains(Outcome::Consistent);
}

void addToTotals(const Table::Row& row, std::vector<Table::Column>& columns) {
  Table::Column* fastest = nullptr;
  double best = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Record* cell = row.cells[i];
    if (cell == nullptr) continue;
    Table::Column& column = columns[i];
    ++(cell->decided()                   ? column.decided
       : cell->outcome <= Outcome::Crash ? column.undecided
                                         : column.refused);
    if (!cell->decided()) continue;
    column.seconds += cell->seconds;
    column.peakKilobytes = std::max(column.peakKilobytes, cell->peakKilobytes);
    if (column.method.engine != kRelaxation && (fastest == nullptr || cell->seconds < best)) {
      fastest = &column;
      best = cell->seconds;
    }
  }
  if (fastest != nullptr) ++fastest->fastest;
}

}  // namespace

Table::Table(const std::vector<Record>& records) {
  std::map<Input, std::vector<Runs>> runs;
  std::set<unsigned> threadCounts;
  for (const Record& record : records) {
    const auto position = static_cast<std::size_t>(
        std::ranges::find(columns, record.method, &Column::method) - columns.begin());
    if (position == columns.size()) columns.push_back({record.method, record.method.engine});
    std::vector<Runs>& cells = runs[record.input];
    cells.resize(std::max(cells.size(), position + 1));
    cells[position].push_back(&record);
    threadCounts.insert(record.method.threads);
  }
  for (Column& column : columns) {
    if (column.method.engine == kRelaxation) column.name = "tableau on the relaxation";
    if (threadCounts.size() > 1) column.name += " ×" + std::to_string(column.method.threads);
  }
  std::map<std::string, std::size_t> versions;
  for (const auto& [input, cells] : runs) ++versions[input.file];
  for (auto& [input, cells] : runs) {
    Row& row = rows.emplace_back(Row{input.file});
    if (versions[input.file] > 1) {
      row.name += " [" + input.digest;
      for (const std::string& option : input.options) (row.name += ' ') += option;
      row.name += ']';
    }
    cells.resize(columns.size());
    std::ranges::transform(cells, std::back_inserter(row.cells), medianOf);
    judge(cells, row);
    addToTotals(row, columns);
  }
}

std::vector<std::string> Table::totalNames() {
  return {"decided",
          "undecided",
          "not applicable or bad input",
          "fastest on",
          "seconds on the decided",
          "peak MB on the decided"};
}

std::vector<std::string> Table::totalsOf(const Column& column) {
  return {std::to_string(column.decided),
          std::to_string(column.undecided),
          std::to_string(column.refused),
          column.method.engine == kRelaxation ? "-" : std::to_string(column.fastest),
          roundedText(column.seconds),
          std::to_string(column.peakKilobytes / 1024)};
}

std::vector<std::string> Table::findings() const {
  std::vector<std::string> sentences;
  for (const Row& row : rows) {
    if (row.disagreement) sentences.push_back("The verdicts on " + row.name + " disagree.");
    if (row.missedByRelaxation)
      sentences.push_back("A first-order reasoner misses the inconsistency of " + row.name + '.');
  }
  return sentences;
}

std::string roundedText(double number) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(number < 1 ? 3 : number < 10 ? 2 : 1) << number;
  return text.str();
}

std::string cellText(const Record* cell) {
  if (cell == nullptr) return "not run";
  return nameOf(cell->outcome) +
         (cell->outcome <= Outcome::Crash ? ' ' + roundedText(cell->seconds) + " s" : "");
}

}  // namespace starframe::cli::compare
