// The few kinds of option that the program has. CLI11 parses them, and is slow to compile, so only
// option_parser.cpp includes it.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
class Option;
}  // namespace CLI

namespace starframe::cli {

// How --help shows an option. A name without a dash is a positional argument.
struct Help {
  std::string name;
  std::string value;
  std::string description;
};

struct NumberRange {
  double least;
  double most;
  std::string wanted;  // for the message "'x' is not …"
};

class Option {
 public:
  explicit Option(CLI::Option* option) : option_(option) {}

  Option required() const;
  // These name an earlier option of the same command.
  Option excludes(const std::string& other) const;
  Option needs(const std::string& other) const;
  // For a list: values may also be given together, with this between them.
  Option separatedBy(char separator) const;
  // For a list: it takes all the words up to the next option.
  Option greedy() const;
  // In any case; the value becomes the name as it is listed.
  Option oneOf(const std::vector<std::string>& names) const;
  Option within(const NumberRange& range) const;

 private:
  CLI::Option* option_;
};

// The targets must outlive the parser.
class Subcommand {
 public:
  explicit Subcommand(CLI::App* app) : app_(app) {}

  Option flag(const std::string& name, bool& target, const std::string& description) const;
  Option text(const Help& help, const std::function<void(const std::string&)>& take) const;
  Option integer(const Help& help, const NumberRange& range,
                 const std::function<void(std::uint64_t)>& take) const;
  Option real(const Help& help, const NumberRange& range, const std::function<void(double)>& take) const;
  // May be repeated.
  Option list(const Help& help, std::vector<std::string>& target) const;
  Option list(const Help& help, std::vector<unsigned>& target) const;
  // Takes the position among `names`, in any case, of which the first is the default.
  Option choice(const std::string& name, const std::vector<std::string>& names,
                const std::string& description, const std::function<void(std::size_t)>& take) const;

 private:
  CLI::App* app_;
};

class OptionParser {
 public:
  OptionParser(const std::string& description, const std::string& version, const std::string& footer);
  ~OptionParser();

  // `chosen` adds the options once the line names this command. Those of all commands would take longer to
  // set up than a small ontology takes to check.
  void add(const std::string& name, const std::string& description, const std::string& example,
           const std::function<void(Subcommand)>& chosen);

  struct Outcome {
    std::optional<std::string> page;   // what --help or --version asks for
    std::optional<std::string> fault;  // of usage
    std::string command;               // empty if none was given
  };
  Outcome parse(int count, char** words);
  // Whether the command that was parsed came with this option.
  bool given(const std::string& option) const;

 private:
  std::unique_ptr<CLI::App> app_;
};

}  // namespace starframe::cli
