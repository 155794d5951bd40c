// Runs follow one another, so that they do not disturb each other's times. Each result is appended to the
// journal at once, and a run that the journal already has is not made again.

#include "compare.hpp"

#include <algorithm>
#include <filesystem>
#include <ostream>
#include <set>
#include <span>

#include "../output.hpp"
#include "../terminal.hpp"
#include "external.hpp"
#include "formats.hpp"
#include "inputs.hpp"
#include "measure.hpp"
#include "process.hpp"

namespace starframe::cli::compare {
namespace {

constexpr double kDefaultTimeout = 60;

std::vector<Method> methodsOf(const Settings& settings) {
  std::vector<Method> methods;
  for (const std::string& engine : settings.engines) {
    for (const unsigned threads : settings.threads) {
      if (std::ranges::count(methods, Method{engine, threads}) == 0) methods.push_back({engine, threads});
    }
  }
  if (settings.relaxation) methods.push_back({std::string(kRelaxation), settings.threads.front()});
  if (settings.transitive) methods.push_back({std::string(kTransitive), settings.threads.front()});
  for (const std::string& definition : settings.externals) {
    const bool hasThreads = definition.find("{threads}") != std::string::npos;
    for (const unsigned threads : std::span(settings.threads).first(hasThreads ? settings.threads.size() : 1))
      methods.push_back(externalMethod(definition, threads));
  }
  return methods;
}

class Journal {
 public:
  explicit Journal(std::string path) : path_(std::move(path)) {
    if (std::error_code ignored; path_.empty() || !std::filesystem::exists(path_, ignored)) return;
    for (const Record& record : readRecords(path_)) earlier_.insert_or_assign(keyOf(record), record);
  }

  // Bad input may have been mended in an import, so it is always tried again.
  const Record* find(const Record& planned) const {
    const auto found = earlier_.find(keyOf(planned));
    return found == earlier_.end() || found->second.outcome == Outcome::BadInput ? nullptr : &found->second;
  }
  void add(const Record& record) const {
    if (!path_.empty()) appendRecord(path_, record);
  }

 private:
  using Key = std::tuple<Input, Method, unsigned, double, std::uint64_t, std::string>;
  static Key keyOf(const Record& run) {
    return {run.input, run.method, run.repetition, run.timeout, run.maxMegabytes, run.clock};
  }

  std::string path_;
  std::map<Key, Record> earlier_;
};

std::vector<Record> conduct(const std::vector<std::string>& files, const Arguments& arguments) {
  const Settings& settings = arguments.comparison;
  const std::vector<Method> methods = methodsOf(settings);
  const Journal journal(settings.journal);
  ProgressLine progress;
  std::vector<Record> records;
  for (const std::string& file : files) {
    const Input input = inputOf(file, arguments);
    Measurer measurer(file);
    for (std::size_t turn = 0; turn < settings.repetitions * methods.size() && !wasInterrupted(); ++turn) {
      progress.update("runs", records.size(), files.size() * methods.size() * settings.repetitions);
      Record record{input, methods[turn % methods.size()], static_cast<unsigned>(turn / methods.size() + 1),
                    arguments.limits.seconds.value_or(kDefaultTimeout),
                    arguments.limits.megabytes.value_or(0)};
      if (!settings.wallClock) record.clock = "cpu";
      if (const Record* earlier = journal.find(record)) {
        records.push_back(*earlier);
        continue;
      }
      measurer.measure(record);
      if (wasInterrupted()) break;
      journal.add(record);
      records.push_back(std::move(record));
    }
    if (wasInterrupted()) break;
  }
  progress.close();
  return records;
}

// A journal that is also merged has the same results twice.
std::vector<Record> withoutRepeats(std::vector<Record> records) {
  std::set<std::string> lines;
  std::vector<Record> distinct;
  for (Record& record : records) {
    const bool isNew = lines.insert(toLine(record)).second;
    if (isNew) distinct.push_back(std::move(record));
  }
  return distinct;
}

void report(const Table& table, const std::vector<Record>& records, const Arguments& arguments) {
  if (!arguments.comparison.html.empty()) {
    writeOutput(arguments.comparison.html, [&](std::ostream& out) { writeHtml(table, records, out); });
  }
  writeOutput(arguments.output, [&](std::ostream& out) {
    if (arguments.format == "csv") return writeCsv(records, out);
    if (arguments.format == "text") return writeTable(table, out);
    for (const Record& record : records) out << toLine(record);
  });
}

int statusOf(const Table& table, const std::vector<Record>& records) {
  const auto disagreement = std::ranges::find_if(table.rows, &Table::Row::disagreement);
  if (disagreement != table.rows.end()) tell("the verdicts on " + disagreement->name + " disagree");
  std::set<std::string> faults;
  for (const Record& record : records) {
    if (record.outcome == Outcome::BadInput)
      faults.insert(record.reason.starts_with(record.input.file) ? record.reason
                                                                 : record.input.file + ": " + record.reason);
    if (record.outcome == Outcome::Crash)
      faults.insert(record.input.file + ": " + record.method.engine + " crashed: " + record.reason);
  }
  for (const std::string& fault : faults) tell(fault);
  if (disagreement != table.rows.end()) return kNo;
  return std::ranges::all_of(records,
                             [](const Record& record) { return record.outcome == Outcome::BadInput; })
             ? kBadInput
             : kYes;
}

}  // namespace

int run(const Arguments& arguments) {
  const Settings& settings = arguments.comparison;
  const std::vector<std::string> files = filesOf(arguments.files);
  std::set<std::filesystem::path> written;
  for (const std::string& path : {arguments.output, settings.html, settings.journal}) {
    checkWritable(path);
    checkSpares(path, files);
    checkSpares(path, arguments.loading.catalogs);
    if (path != settings.journal) checkSpares(path, settings.merged);
    if (path.empty()) continue;
    const std::filesystem::path file = std::filesystem::weakly_canonical(std::filesystem::absolute(path));
    if (written.contains(file)) throw api::InputError("--output, --html and --journal need different files");
    written.insert(file);
  }
  std::vector<Record> merged;
  for (const std::string& path : settings.merged)
    std::ranges::move(readRecords(path), std::back_inserter(merged));

  catchInterruptions();
  std::vector<Record> records = conduct(files, arguments);
  if (wasInterrupted()) {
    tell("interrupted after " + std::to_string(records.size()) + " runs; " +
         (settings.journal.empty() ? "with --journal, an experiment can be resumed"
                                   : "the same command resumes"));
    return kUnknown;
  }
  std::ranges::move(merged, std::back_inserter(records));
  records = withoutRepeats(std::move(records));
  if (records.empty()) throw api::InputError("there are no results to merge");

  const Table table(records);
  report(table, records, arguments);
  return statusOf(table, records);
}

}  // namespace starframe::cli::compare
