// The terminal table and CSV.

#include <algorithm>
#include <ostream>
#include <set>

#include "../output.hpp"
#include "formats.hpp"

namespace starframe::cli::compare {
namespace {

constexpr int kCsvVersion = 1;

std::size_t widthOf(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; }));
}

// A spreadsheet would run a field that starts like a formula, so that gets an apostrophe.
std::string csvField(std::string_view text) {
  const std::size_t first = text.find_first_not_of(' ');
  const bool formula = first != std::string_view::npos &&
                       std::string_view("=+-@\t\r\n").find(text[first]) != std::string_view::npos;
  std::string field = formula ? "\"'" : "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

void writeAligned(const std::vector<std::vector<std::string>>& lines, std::ostream& out) {
  std::vector<std::size_t> widths(lines.back().size());
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], widthOf(line[i]));
  }
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      out << line[i] << std::string(i + 1 < line.size() ? widths[i] - widthOf(line[i]) + 3 : 0, ' ');
    }
    out << '\n';
  }
}

}  // namespace

void writeTable(const Table& table, std::ostream& out) {
  std::vector<std::vector<std::string>> lines{{"file"}};
  for (const Table::Column& column : table.columns) lines.back().push_back(printable(column.name));
  for (const Table::Row& row : table.rows) {
    lines.push_back({printable(row.name)});
    std::ranges::transform(row.cells, std::back_inserter(lines.back()), cellText);
  }
  lines.emplace_back();
  const std::vector<std::string> totals = Table::totalNames();
  for (std::size_t i = 0; i < totals.size(); ++i) {
    lines.push_back({totals[i]});
    for (const Table::Column& column : table.columns) lines.back().push_back(table.totalsOf(column)[i]);
  }

  writeAligned(lines, out);

  lines = {{}, Table::pairNames()};
  for (const Table::Pair& pair : table.pairs) {
    lines.push_back(table.cellsOf(pair));
    lines.back().front() = printable(lines.back().front());
  }
  if (!table.pairs.empty()) writeAligned(lines, out);
  const std::vector<std::string> findings = table.findings();
  if (!findings.empty()) out << '\n';
  for (const std::string& finding : findings) out << printable(finding) << '\n';
}

void writeCsv(const std::vector<Record>& records, std::ostream& out) {
  std::set<std::string> counts;
  for (const Record& record : records) {
    for (const auto& [name, value] : record.counts) counts.insert(name);
  }
  out << "version,file,digest,options,engine,threads,repetition,timeout,max_megabytes,outcome,reason,seconds,"
         "cpu_seconds,peak_kilobytes,machine,starframe,task,command,hierarchy,clock";
  for (const std::string& name : counts) out << ',' << csvField(name);
  out << '\n';
  for (const Record& record : records) {
    std::string options;
    for (const std::string& option : record.input.options)
      options.append(options.empty() ? "" : " ").append(option);
    out << kCsvVersion << ',' << csvField(record.input.file) << ',' << csvField(record.input.digest) << ','
        << csvField(options) << ',' << csvField(record.method.engine) << ',' << record.method.threads << ','
        << record.repetition << ',' << record.timeout << ',' << record.maxMegabytes << ','
        << nameOf(record.outcome) << ',' << csvField(record.reason) << ',' << record.seconds << ','
        << record.cpuSeconds << ',' << record.peakKilobytes << ',' << csvField(record.machine) << ','
        << csvField(record.program) << ',' << csvField(record.input.task) << ','
        << csvField(record.method.command) << ',' << csvField(record.hierarchy) << ','
        << csvField(record.clock);
    for (const std::string& name : counts) {
      out << ',';
      if (record.counts.contains(name)) out << record.counts.at(name);
    }
    out << '\n';
  }
}

}  // namespace starframe::cli::compare
