#include "arguments.hpp"

#include <algorithm>
#include <ostream>

#include "grammar.hpp"
#include "output.hpp"

namespace starframe::cli {
namespace {

// What the table of options cannot say.
std::optional<std::string> faultOfCombination(const OptionParser& parser, const Arguments& arguments) {
  if (arguments.commandName.empty()) return "no command was given";
  if (arguments.command == Command::Entails && !arguments.document && !arguments.axiom)
    return "entails needs a CONCLUSION file or --axiom";
  if (arguments.command == Command::Compare && arguments.files.empty() && arguments.comparison.merged.empty())
    return "compare needs a FILE, a folder or --merge";
  if (arguments.command == Command::Realize && arguments.className && arguments.format == "pairs")
    return "--format pairs lists all classes, so it excludes --class";
  if (parser.given("--blocking") && arguments.reasoning.engine != api::Engine::Unrestricted)
    return "--blocking needs --engine unrestricted";
  if (std::ranges::count(arguments.files, "-") + (arguments.document == "-" ? 1 : 0) > 1)
    return "standard input can be read only once";
  if (arguments.modelOutput == "-") return "--model needs a file, since the verdict takes standard output";
  return std::nullopt;
}

}  // namespace

std::optional<Arguments> parseArguments(int count, char** words, int& status) {
  Arguments arguments;
  Grammar grammar(arguments);
  OptionParser::Outcome outcome = grammar.parser.parse(count, words);
  if (outcome.page) {
    writeOutput({}, [&](std::ostream& out) { out << *outcome.page; });
    status = kYes;
    return std::nullopt;
  }
  if (!outcome.fault) outcome.fault = faultOfCombination(grammar.parser, arguments);
  if (!outcome.fault) {
    if (arguments.output == "-") arguments.output.clear();
    return arguments;
  }
  if (outcome.command.empty() && count > 1 && words[1][0] != '-')
    outcome.fault = "there is no command '" + std::string(words[1]) + "'";
  tell(*outcome.fault + "\nSee 'starframe " + (outcome.command.empty() ? "" : outcome.command + " ") +
       "--help'.");
  status = kBadInput;
  return std::nullopt;
}

}  // namespace starframe::cli
