#include "external.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <optional>

#include "process.hpp"
#include "starframe/basics.hpp"

namespace starframe::cli::compare {
namespace {

void replaceAll(std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
}

// The last word on consistency or satisfiability. What is next to a slash or an underscore is part of a path.
std::optional<Outcome> verdictIn(std::string text, const std::string& path) {
  replaceAll(text, path.substr(path.find_last_of('/') + 1), "");
  std::optional<Outcome> verdict;
  std::string word;
  std::string previous;
  for (const char c : text + '\n') {
    if (std::isalpha(static_cast<unsigned char>(c)) != 0 || c == '/' || c == '_') {
      word += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
      continue;
    }
    if (word == "inconsistent" || word == "unsatisfiable" || word == "inconsistentontologyexception")
      verdict = Outcome::Inconsistent;
    if (word == "consistent" || word == "satisfiable")
      verdict = previous == "not" ? Outcome::Inconsistent : Outcome::Consistent;
    if (word == "no" && previous == "consistent") verdict = Outcome::Inconsistent;
    if (!word.empty()) previous = word;
    word.clear();
  }
  return verdict;
}

}  // namespace

Method externalMethod(const std::string& definition, unsigned threads) {
  const std::size_t cut = definition.find('=');
  if (cut == 0 || cut == std::string::npos || definition.find("{file}", cut) == std::string::npos)
    throw api::InputError("--external: expected NAME=COMMAND, with {file} in the command");
  Method method{validText(definition.substr(0, cut)), threads, validText(definition.substr(cut + 1))};
  constexpr std::array<std::string_view, 4> kEngines{"auto", "frame", "tableau", "unrestricted"};
  if (method.isWeaker() || std::ranges::count(kEngines, method.engine.substr(0, method.engine.find(':'))) > 0)
    throw api::InputError("--external: " + method.engine + " is the name of a column of starframe's own");
  return method;
}

void measureExternal(const std::string& path, Record& record) {
  // The file's name reaches the shell as an argument, never as part of the script.
  std::string script = record.method.command;
  for (const char* spelling : {"'{file}'", "\"{file}\"", "{file}"}) replaceAll(script, spelling, "\"$1\"");
  replaceAll(script, "{threads}", std::to_string(record.method.threads));
  replaceAll(script, "{timeout}", std::to_string(std::llround(std::ceil(record.timeout))));
  const Finished finished =
      runScript(script, {path.starts_with('-') ? "./" + path : path}, {record.timeout, record.byCpu()});
  record.seconds = finished.seconds;
  record.cpuSeconds = finished.cpuSeconds;
  record.peakKilobytes = finished.peakKilobytes;

  std::optional<Outcome> verdict = verdictIn(finished.errors + '\n' + finished.output, path);
  // A hierarchy may hold any word, so there the status counts.
  if (record.input.task == "classify" && finished.status == 0) verdict = Outcome::Consistent;
  if (finished.status != 0 && verdict == Outcome::Consistent) verdict.reset();
  if (finished.overdue) {
    record.reason = "killed after the timeout";
  } else if (verdict) {
    record.outcome = *verdict;
  } else if (finished.status == 0) {
    record.reason = "its output has no verdict";
  } else {
    record.outcome = Outcome::Crash;
    record.reason = validText("status " + std::to_string(finished.status) + ": " +
                              finished.errors.substr(0, finished.errors.find('\n')));
  }
}

}  // namespace starframe::cli::compare
