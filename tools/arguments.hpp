// The command line, parsed.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compare/settings.hpp"
#include "starframe/starframe.hpp"

namespace starframe::cli {

enum ExitStatus { kYes = 0, kNo = 1, kBadInput = 2, kUnknown = 3, kInternalFault = 4 };

enum class Command {
  Check,
  Sat,
  Entails,
  Verify,
  Classify,
  Realize,
  Query,
  Facts,
  Reason,
  Explain,
  Audit,
  Loops,
  Diff,
  StarTypes,
  Info,
  Convert,
  Extract,
  Compare,
  Mirror
};

// Names on the command line, and files with more of them.
struct TermList {
  std::vector<std::string> names;
  std::vector<std::string> files;

  bool empty() const { return names.empty() && files.empty(); }
};

struct Arguments {
  Command command = Command::Check;
  std::string commandName;
  std::vector<std::string> files;
  std::vector<std::string> inputs;  // more of them, until the line is parsed
  api::LoadOptions loading;
  std::vector<std::string> closures;
  std::vector<std::string> closed;
  std::vector<std::string> acyclic;
  std::vector<std::string> wellFounded;
  bool asTransitive = false;
  bool ignoreUnsupported = false;
  bool elProfile = false;
  api::Options reasoning;
  api::Limits limits;
  std::string format = "text";
  std::string output;  // empty for standard output
  bool stats = false;

  std::optional<std::string> className;
  std::optional<std::string> document;  // a conclusion, a model, allowed loops or an old version to read
  std::optional<std::string> axiom;
  std::string modelOutput;
  std::string proofOutput;
  bool steps = false;
  bool coherent = false;
  bool trace = false;
  bool counterexample = false;
  std::optional<api::Properties> properties;
  api::QueryOptions query{false, false, false, false, false};
  api::FactOptions facts;
  std::vector<std::string> factKinds;

  std::size_t most = 1;
  std::size_t explained = 10;
  std::vector<std::string> failOn;
  bool repairs = false;
  bool allReadings = false;
  api::LoopOptions loops;
  bool noCases = false;
  std::string allowOutput;

  std::optional<api::Syntax> syntax;
  bool keepImports = false;
  api::ReasonOptions release;
  std::string unsatisfiableOutput;
  api::ExtractOptions extraction;
  TermList terms;
  TermList lowerTerms;
  TermList upperTerms;
  TermList branchTerms;

  bool count = false;
  std::uint64_t limit = UINT64_MAX;
  std::optional<std::uint64_t> rays;
  api::StarTypeSelection starTypes;
  compare::Settings comparison;
  api::MirrorOptions mirroring;
  std::string folder;
};

// Nothing if the line has been dealt with, as for --help or bad usage; then `status` is the exit status.
std::optional<Arguments> parseArguments(int count, char** words, int& status);

}  // namespace starframe::cli
