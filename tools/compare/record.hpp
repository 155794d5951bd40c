// The result of one run, and its form as a line of JSON (docs/compare.md).
#pragma once

#include <cstdint>
#include <iosfwd>
#include <map>
#include <string>
#include <vector>

namespace starframe::cli::compare {

enum class Outcome { Consistent, Inconsistent, Unknown, Crash, BadInput, NotApplicable };
std::string nameOf(Outcome outcome);

// The engine of a run of the tableau on the relaxation.
inline constexpr std::string_view kRelaxation = "relaxation";
// That of a run on the ontology in which each closure is a merely transitive property.
inline constexpr std::string_view kTransitive = "transitive";

// What a run is about. Verdicts on the same input must agree.
struct Input {
  std::string file;
  std::string digest;                // of the file's bytes
  std::vector<std::string> options;  // those that bear on how it is read
  std::string task = "check";
  auto operator<=>(const Input&) const = default;
};

struct Method {
  std::string engine;
  unsigned threads = 1;
  std::string command;  // the template of an external reasoner

  // It answers another question: one about an ontology that has more models.
  bool isWeaker() const { return engine == kRelaxation || engine == kTransitive; }
  auto operator<=>(const Method&) const = default;
};

struct Record {
  Input input;
  Method method;
  unsigned repetition = 1;
  double timeout = 0;
  std::uint64_t maxMegabytes = 0;  // 0 for no limit

  Outcome outcome = Outcome::Unknown;
  std::string reason;
  double seconds = 0;
  double cpuSeconds = 0;
  std::uint64_t peakKilobytes = 0;
  std::map<std::string, std::uint64_t> counts;
  std::string machine;
  std::string program;         // starframe's version
  std::string hierarchy;       // a digest of the classification, if starframe made one
  std::string clock = "wall";  // or "cpu": the one by which it was timed out, and is scored

  bool byCpu() const { return clock == "cpu"; }
  double time() const { return byCpu() ? cpuSeconds : seconds; }
  bool decided() const { return outcome <= Outcome::Inconsistent; }
  // The method took the input, so the time means something.
  bool timed() const { return outcome <= Outcome::Crash; }
};

// FNV-1a, in hexadecimal: it only has to notice a change.
std::string digestOf(std::istream& in);
// With what is not UTF-8 replaced, as it is in a line.
std::string validText(const std::string& text);

std::string toLine(const Record& record);
// Passes over a line that an interruption has cut off, with a warning. Throws api::InputError on any other.
std::vector<Record> readRecords(const std::string& path);
// Several programs may append to one file at once.
void appendRecord(const std::string& path, const Record& record);

}  // namespace starframe::cli::compare
