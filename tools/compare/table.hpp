// The runs of an experiment, by input and method.
#pragma once

#include "record.hpp"

namespace starframe::cli::compare {

// Points into the records that it is made of.
struct Table {
  struct Row {
    std::string name;
    // For each column, the median run, with the undecided ones as the slowest; null if there was none.
    std::vector<const Record*> cells;
    bool disagreement = false;
    bool missedByRelaxation = false;  // it is inconsistent, and its relaxation is not
  };
  struct Column {
    Method method;
    std::string name;
    std::size_t decided = 0;
    std::size_t undecided = 0;  // unknown, or crashed
    std::size_t refused = 0;
    std::size_t fastest = 0;  // rows in which no other column decides sooner
    double seconds = 0;       // of the decided rows
    std::uint64_t peakKilobytes = 0;
  };

  explicit Table(const std::vector<Record>& records);

  // A heading for each column's totals, and those as text.
  static std::vector<std::string> totalNames();
  static std::vector<std::string> totalsOf(const Column& column);
  // One sentence each, on disagreements and on what the relaxation misses.
  std::vector<std::string> findings() const;

  std::vector<Column> columns;
  std::vector<Row> rows;
};

// To three digits or so, without a unit.
std::string roundedText(double number);
// Such as "consistent 0.012 s".
std::string cellText(const Record* cell);

}  // namespace starframe::cli::compare
