#include "measure.hpp"

#include <sys/utsname.h>

#include <cstring>
#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "../arguments.hpp"
#include "external.hpp"
#include "process.hpp"

namespace starframe::cli::compare {
namespace {

std::vector<std::string> engineOptions(const std::string& engine) {
  if (engine == kRelaxation) return {"--engine", "tableau", "--relaxation"};
  if (engine == kTransitive) return {"--as-transitive"};
  // Where there are eventualities, the tableau has its bounds.
  if (engine == "tableau") return {"--method", "bounds"};
  if (engine != "unrestricted" && std::ranges::count(api::methodNames(), engine) > 0)
    return {"--method", engine};
  const std::size_t colon = engine.find(':');
  if (colon == std::string::npos) return {"--engine", engine};
  return {"--engine", engine.substr(0, colon), "--blocking", engine.substr(colon + 1)};
}

std::string causeIn(std::string_view errors) {
  constexpr std::string_view kSpeaker = "starframe: ";
  if (errors.starts_with(kSpeaker)) errors.remove_prefix(kSpeaker.size());
  return std::string(errors.substr(0, errors.find('\n')));
}

// The process's own figure for its memory is preferred, since the kernel's includes that of its parent.
void takeStatistics(const nlohmann::json& report, Record& record) {
  if (!report.contains("statistics")) return;
  for (const auto& [name, value] : report["statistics"].get<std::map<std::string, std::uint64_t>>()) {
    if (name == "run.peak_kilobytes") record.peakKilobytes = value;
    if (!name.starts_with("run.")) record.counts[name] = value;
  }
}

// Depends on the classes of each node and of its parents, and not on the order of the nodes.
std::string hierarchyDigest(const nlohmann::json& nodes) {
  std::vector<std::set<std::string>> classes;
  for (const nlohmann::json& node : nodes) {
    std::set<std::string>& iris = classes.emplace_back();
    for (const nlohmann::json& entity : node["classes"]) iris.insert(entity["iri"].get<std::string>());
  }
  std::map<std::set<std::string>, std::set<std::set<std::string>>> parents;
  for (std::size_t i = 0; i < classes.size(); ++i) {
    auto& above = parents[classes[i]];
    for (const nlohmann::json& parent : nodes[i]["parents"]) above.insert(classes[parent.get<std::size_t>()]);
  }
  std::istringstream text(nlohmann::json(parents).dump());
  return digestOf(text);
}

}  // namespace

std::vector<std::string> Measurer::commandLine(std::vector<std::string> words, const Record& record) const {
  words.insert(words.end(), record.input.options.begin(), record.input.options.end());
  words.insert(words.end(), {"--format", "json"});
  if (record.maxMegabytes != 0)
    words.insert(words.end(), {"--max-memory", std::to_string(record.maxMegabytes)});
  words.push_back(path_.starts_with('-') ? "./" + path_ : path_);
  return words;
}

const Measurer::Nature& Measurer::nature(const Record& record) {
  if (nature_) return *nature_;
  const Finished finished = runSelf(commandLine({"info"}, record), {record.timeout, record.byCpu()});
  const auto report = nlohmann::json::parse(finished.output, nullptr, false);
  if (!report.contains("unsupported")) return nature_.emplace(Nature{finished.status != kBadInput});
  const bool ignored = std::ranges::count(record.input.options, "--ignore-unsupported") > 0;
  const bool acceptable = ignored || report["unsupported"].empty();
  return nature_.emplace(
      Nature{acceptable, !acceptable || report.value("eventualities", true),
             !acceptable || report.value("expressivity", "+").find('+') != std::string::npos});
}

void Measurer::measure(Record& record) {
  utsname system{};
  uname(&system);
  record.machine = system.nodename;
  record.program = api::version();
  if (!record.method.command.empty()) return measureExternal(path_, record);
  if (record.method.engine == kRelaxation && !nature(record).eventualities)
    record.reason = "without an eventuality, the relaxation is the ontology itself";
  if (record.method.engine == kTransitive && !nature(record).closures)
    record.reason = "the ontology has no closure";
  if (!record.reason.empty()) {
    record.outcome = Outcome::NotApplicable;
    return;
  }
  std::vector<std::string> words = engineOptions(record.method.engine);
  words.insert(words.begin(),
               {record.input.task, "--stats", "--threads", std::to_string(record.method.threads)});
  const Finished finished = runSelf(commandLine(std::move(words), record), {record.timeout, record.byCpu()});
  record.seconds = finished.seconds;
  record.cpuSeconds = finished.cpuSeconds;
  record.peakKilobytes = finished.peakKilobytes;
  const auto report = nlohmann::json::parse(finished.output, nullptr, false);
  takeStatistics(report, record);

  if (finished.overdue || record.time() > record.timeout) {
    std::ostringstream text;
    text << "timeout after " << record.timeout << (record.byCpu() ? " s of CPU time" : " s");
    record.reason = text.str();
  } else if ((finished.status == kYes || finished.status == kNo) && report.contains("result")) {
    record.outcome = finished.status == kYes ? Outcome::Consistent : Outcome::Inconsistent;
    if (finished.status == kYes && report.contains("nodes"))
      record.hierarchy = hierarchyDigest(report["nodes"]);
  } else if (finished.status == kUnknown) {
    record.reason = causeIn(finished.errors);
  } else if (finished.status == kBadInput) {
    record.outcome = nature(record).acceptable ? Outcome::NotApplicable : Outcome::BadInput;
    record.reason = causeIn(finished.errors);
  } else {
    record.outcome = Outcome::Crash;
    record.reason = finished.signal != 0 ? strsignal(finished.signal) : causeIn(finished.errors);
  }
  record.reason = validText(record.reason);
}

}  // namespace starframe::cli::compare
