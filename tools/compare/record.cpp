#include "record.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <fstream>
#include <nlohmann/json.hpp>
#include <sstream>

#include "../output.hpp"
#include "starframe/basics.hpp"

namespace starframe::cli::compare {
namespace {

using Line = nlohmann::ordered_json;

constexpr int kRecordVersion = 1;
constexpr std::string_view kLineStart = R"({"version":)";
constexpr std::array<std::string_view, 6> kOutcomeNames{"consistent", "inconsistent", "unknown",
                                                        "crash",      "bad-input",    "not-applicable"};

// Calls `visit` with the key and the member of each field but the version and the outcome.
template <class AnyRecord, class Visit>
void forEachField(AnyRecord& record, Visit visit) {
  visit("file", record.input.file);
  visit("digest", record.input.digest);
  visit("options", record.input.options);
  visit("engine", record.method.engine);
  visit("threads", record.method.threads);
  visit("repetition", record.repetition);
  visit("timeout", record.timeout);
  visit("max_megabytes", record.maxMegabytes);
  visit("reason", record.reason);
  visit("seconds", record.seconds);
  visit("cpu_seconds", record.cpuSeconds);
  visit("peak_kilobytes", record.peakKilobytes);
  visit("counts", record.counts);
  visit("machine", record.machine);
  visit("starframe", record.program);
}

// The same for those that a line may lack.
template <class AnyRecord, class Visit>
void forEachOptionalField(AnyRecord& record, Visit visit) {
  visit("task", record.input.task);
  visit("command", record.method.command);
  visit("hierarchy", record.hierarchy);
  visit("clock", record.clock);
}

std::string dumped(const Line& line) { return line.dump(-1, ' ', false, Line::error_handler_t::replace); }

Record recordOf(const Line& line, const std::string& place) {
  Record record;
  try {
    if (line.at("version") != kRecordVersion) {
      throw api::InputError(place + ": this starframe reads only version " + std::to_string(kRecordVersion) +
                            " of the results");
    }
    forEachField(record, [&](const char* key, auto& member) { line.at(key).get_to(member); });
    forEachOptionalField(record,
                         [&](const char* key, std::string& member) { member = line.value(key, member); });
    const auto* name = std::ranges::find(kOutcomeNames, line.at("outcome").get<std::string>());
    record.outcome = static_cast<Outcome>(name - kOutcomeNames.begin());
    if (name != kOutcomeNames.end() && record.time() >= 0 && record.timeout > 0) return record;
  } catch (const Line::exception&) {
    throw api::InputError(place + ": not a result of starframe compare");
  }
  throw api::InputError(place + ": the outcome or the time of this result is damaged");
}

}  // namespace

std::string nameOf(Outcome outcome) { return std::string(kOutcomeNames[static_cast<std::size_t>(outcome)]); }

std::string digestOf(std::istream& in) {
  std::uint64_t hash = 0xCBF29CE484222325;
  std::string chunk(std::size_t{1} << 16, '\0');
  while (in.read(chunk.data(), std::ssize(chunk)).gcount() > 0) {
    for (const char c : std::string_view(chunk.data(), static_cast<std::size_t>(in.gcount()))) {
      hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    }
  }
  std::ostringstream text;
  text << std::hex << hash;
  return text.str();
}

std::string validText(const std::string& text) { return Line::parse(dumped(text)).get<std::string>(); }

std::string toLine(const Record& record) {
  Line line{{"version", kRecordVersion}, {"outcome", nameOf(record.outcome)}};
  const auto put = [&](const char* key, const auto& member) { line[key] = member; };
  forEachField(record, put);
  forEachOptionalField(record, put);
  return dumped(line) + '\n';
}

std::vector<Record> readRecords(const std::string& path) {
  std::ifstream in(path);
  std::vector<Record> records;
  std::size_t number = 0;
  for (std::string text; std::getline(in, text);) {
    const std::string place = path + ':' + std::to_string(++number);
    if (text.find_first_not_of(" \r") == std::string::npos) continue;
    const Line line = Line::parse(text, nullptr, false);
    if (line.is_discarded() && (text.starts_with(kLineStart) || kLineStart.starts_with(text))) {
      tell("warning: " + place + ": this result is cut off, and is left out");
    } else {
      records.push_back(recordOf(line, place));
    }
  }
  if (!in.eof()) throw api::InputError(path + ": cannot read: " + std::generic_category().message(errno));
  return records;
}

void appendRecord(const std::string& path, const Record& record) {
  const int descriptor = open(path.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
  int error = descriptor < 0 ? errno : 0;
  if (descriptor >= 0) {
    flock(descriptor, LOCK_EX);
    char last = '\n';
    const bool cutOff = pread(descriptor, &last, 1, lseek(descriptor, 0, SEEK_END) - 1) == 1 && last != '\n';
    const std::string text = (cutOff ? "\n" : "") + toLine(record);
    const ssize_t written = write(descriptor, text.data(), text.size());
    if (written != static_cast<ssize_t>(text.size())) error = written < 0 ? errno : ENOSPC;
    if (close(descriptor) != 0 && error == 0) error = errno;
  }
  if (error != 0)
    throw api::InputError("cannot write " + path + ": " + std::generic_category().message(error));
}

}  // namespace starframe::cli::compare
