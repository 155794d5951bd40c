// The runs of an experiment, by input and method.
#pragma once

#include <array>

#include "record.hpp"

namespace starframe::cli::compare {

// Points into the records that it is made of.
struct Table {
  struct Row {
    std::string name;
    // For each column, the median run, with the undecided ones as the slowest; null if there was none.
    std::vector<const Record*> cells;
    bool disagreement = false;
    std::vector<std::string> missedBy;  // the weaker readings that have a model, when it has none
    // For each column, the times of its fastest and slowest run, with an undecided one as infinite.
    std::vector<std::pair<double, double>> spreads;
  };
  struct Column {
    Method method;
    std::string name;
    std::size_t decided = 0;
    std::size_t undecided = 0;  // unknown, or crashed
    std::size_t refused = 0;
    double seconds = 0;  // of the decided rows
    double penalty = 0;  // the sum of PAR-2 over the common rows
    std::uint64_t peakKilobytes = 0;
  };

  // Two columns on the rows that both take.
  struct Pair {
    std::size_t first;
    std::size_t second;
    std::size_t common = 0;
    std::array<std::size_t, 2> wins{};  // the rest are ties
    std::array<double, 2> penalties{};
  };

  explicit Table(const std::vector<Record>& records);

  // A heading for each column's totals, and those as text.
  static std::vector<std::string> totalNames();
  std::vector<std::string> totalsOf(const Column& column) const;
  // The same for pairs.
  static std::vector<std::string> pairNames();
  std::vector<std::string> cellsOf(const Pair& pair) const;
  // One sentence each, on disagreements and on what a weaker reading misses.
  std::vector<std::string> findings() const;

  std::vector<Column> columns;
  std::vector<Row> rows;
  // Neither of these counts a column with a weaker reading.
  std::size_t commonRows = 0;  // those that every column takes
  std::vector<Pair> pairs;
};

// To three digits or so, without a unit.
std::string roundedText(double number);
bool wasTimed(const Record* cell);
// Such as "consistent 0.012 s".
std::string cellText(const Record* cell);

}  // namespace starframe::cli::compare
