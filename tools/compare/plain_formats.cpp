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
    for (const Table::Column& column : table.columns) lines.back().push_back(Table::totalsOf(column)[i]);
  }

  std::vector<std::size_t> widths(table.columns.size() + 1);
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], widthOf(line[i]));
  }
  for (const auto& line : lines) {
    for (std::size_t i = 0; i < line.size(); ++i) {
      out << line[i] << std::string(i + 1 < line.size() ? widths[i] - widthOf(line[i]) + 3 : 0, ' ');
    }
    out << '\n';
  }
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
         "cpu_seconds,"
         "peak_kilobytes,machine,starframe";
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
        << csvField(record.program);
    for (const std::string& name : counts) {
      out << ',';
      if (record.counts.contains(name)) out << record.counts.at(name);
    }
    out << '\n';
  }
}

}  // namespace starframe::cli::compare
