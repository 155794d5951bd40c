#include "table.hpp"

#include <algorithm>
#include <cmath>
#include <iomanip>
#include <set>
#include <sstream>

namespace starframe::cli::compare {
namespace {

// The time of one and the same process varies by about this much on a quiet machine.
constexpr double kNoiseFactor = 1.1;
constexpr double kNoiseSeconds = 0.01;

using Runs = std::vector<const Record*>;

const Record* medianOf(Runs runs) {
  std::ranges::sort(runs, {}, [](const Record* run) { return std::pair(!run->decided(), run->time()); });
  return runs.empty() ? nullptr : runs[(runs.size() - 1) / 2];
}

std::pair<double, double> spreadOf(const Runs& runs) {
  std::pair<double, double> spread(INFINITY, 0);
  for (const Record* run : runs) {
    const double seconds = run->decided() ? run->time() : INFINITY;
    spread = {std::min(spread.first, seconds), std::max(spread.second, seconds)};
  }
  return spread;
}

// Every model is one of a weaker reading, so only the "inconsistent" of that is binding.
void judge(const std::vector<Runs>& cells, Table::Row& row) {
  std::set<Outcome> exact;
  std::set<std::string> hierarchies;
  std::map<std::string, std::set<Outcome>> weaker;
  for (const Runs& runs : cells) {
    for (const Record* run : runs) {
      if (run->decided()) (run->method.isWeaker() ? weaker[run->method.engine] : exact).insert(run->outcome);
      if (!run->method.isWeaker() && !run->hierarchy.empty()) hierarchies.insert(run->hierarchy);
    }
  }
  row.disagreement = exact.size() > 1 || hierarchies.size() > 1;
  for (const auto& [engine, outcomes] : weaker) {
    row.disagreement = row.disagreement || outcomes.size() > 1 ||
                       (exact.contains(Outcome::Consistent) && outcomes.contains(Outcome::Inconsistent));
    if (exact.contains(Outcome::Inconsistent) && outcomes.contains(Outcome::Consistent))
      row.missedBy.push_back(engine);
  }
  if (row.disagreement) row.missedBy.clear();
}

// PAR-2: the time, or twice the timeout if there is no verdict.
double penaltyOf(const Record& cell) { return cell.decided() ? cell.time() : 2 * cell.timeout; }

// The medians differ by more than the noise, and the repetitions do not overlap.
bool beats(const Table::Row& row, std::size_t winner, std::size_t loser) {
  const Record& own = *row.cells[winner];
  const Record& other = *row.cells[loser];
  if (!own.decided() || !other.decided()) return own.decided();
  return other.time() > std::max(kNoiseFactor * own.time(), own.time() + kNoiseSeconds) &&
         row.spreads[winner].second < row.spreads[loser].first;
}

void addToTotals(const Table::Row& row, Table& table) {
  bool common = true;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Record* cell = row.cells[i];
    Table::Column& column = table.columns[i];
    common = common && (wasTimed(cell) || column.method.isWeaker());
    if (cell == nullptr) continue;
    ++(cell->decided() ? column.decided : wasTimed(cell) ? column.undecided : column.refused);
    if (!cell->decided()) continue;
    column.seconds += cell->time();
    column.peakKilobytes = std::max(column.peakKilobytes, cell->peakKilobytes);
  }
  if (common) ++table.commonRows;
  for (std::size_t i = 0; common && i < table.columns.size(); ++i) {
    if (wasTimed(row.cells[i])) table.columns[i].penalty += penaltyOf(*row.cells[i]);
  }
  for (auto& [first, second, count, wins, penalties] : table.pairs) {
    if (!wasTimed(row.cells[first]) || !wasTimed(row.cells[second])) continue;
    ++count;
    wins = {wins[0] + (beats(row, first, second) ? 1 : 0), wins[1] + (beats(row, second, first) ? 1 : 0)};
    penalties = {penalties[0] + penaltyOf(*row.cells[first]), penalties[1] + penaltyOf(*row.cells[second])};
  }
}

std::string meanText(double sum, std::size_t count) {
  return count == 0 ? "-" : roundedText(sum / static_cast<double>(count));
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
    if (column.method.engine == kTransitive) column.name = "closure as transitivity";
    if (threadCounts.size() > 1) column.name += " ×" + std::to_string(column.method.threads);
  }
  for (std::size_t first = 0; first < columns.size(); ++first) {
    for (std::size_t second = first + 1; second < columns.size(); ++second) {
      if (!columns[first].method.isWeaker() && !columns[second].method.isWeaker())
        pairs.push_back({first, second});
    }
  }
  std::map<std::string, std::size_t> versions;
  for (const auto& [input, cells] : runs) ++versions[input.file];
  for (auto& [input, cells] : runs) {
    Row& row = rows.emplace_back(Row{input.file});
    if (versions[input.file] > 1) {
      row.name += " [" + input.digest + ' ' + input.task;
      for (const std::string& option : input.options) (row.name += ' ') += option;
      row.name += ']';
    }
    cells.resize(columns.size());
    std::ranges::transform(cells, std::back_inserter(row.cells), medianOf);
    std::ranges::transform(cells, std::back_inserter(row.spreads), spreadOf);
    judge(cells, row);
    addToTotals(row, *this);
  }
}

std::vector<std::string> Table::totalNames() {
  return {"decided",
          "undecided",
          "not applicable or bad input",
          "PAR-2 on the common inputs",
          "seconds on the decided",
          "peak MB on the decided"};
}

std::vector<std::string> Table::totalsOf(const Column& column) const {
  return {
      std::to_string(column.decided), std::to_string(column.undecided),
      std::to_string(column.refused), column.method.isWeaker() ? "-" : meanText(column.penalty, commonRows),
      roundedText(column.seconds),    std::to_string(column.peakKilobytes / 1024)};
}

std::vector<std::string> Table::pairNames() {
  return {"head to head", "inputs that both take", "wins", "ties", "losses", "PAR-2"};
}

std::vector<std::string> Table::cellsOf(const Pair& pair) const {
  return {columns[pair.first].name + " against " + columns[pair.second].name,
          std::to_string(pair.common),
          std::to_string(pair.wins[0]),
          std::to_string(pair.common - pair.wins[0] - pair.wins[1]),
          std::to_string(pair.wins[1]),
          meanText(pair.penalties[0], pair.common) + " against " + meanText(pair.penalties[1], pair.common)};
}

std::vector<std::string> Table::findings() const {
  std::vector<std::string> sentences;
  for (const Row& row : rows) {
    if (row.disagreement) sentences.push_back("The verdicts on " + row.name + " disagree.");
    for (const std::string& engine : row.missedBy) {
      sentences.push_back((engine == kRelaxation ? "The relaxation" : "Reading closure as transitivity") +
                          (" misses the inconsistency of " + row.name + '.'));
    }
  }
  return sentences;
}

std::string roundedText(double number) {
  std::ostringstream text;
  text << std::fixed << std::setprecision(number < 1 ? 3 : number < 10 ? 2 : 1) << number;
  return text.str();
}

bool wasTimed(const Record* cell) { return cell != nullptr && cell->timed(); }

std::string cellText(const Record* cell) {
  if (cell == nullptr) return "not run";
  return nameOf(cell->outcome) + (cell->timed() ? ' ' + roundedText(cell->time()) + " s" : "");
}

}  // namespace starframe::cli::compare
