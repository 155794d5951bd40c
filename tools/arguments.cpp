#include "arguments.hpp"

#include <algorithm>
#include <filesystem>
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
  const bool release = arguments.command == Command::Reason || arguments.command == Command::Extract;
  const bool hasTerms = !arguments.terms.empty();
  if (release && arguments.files.empty()) return "FILE is required";
  if (arguments.extraction.method == api::ExtractOptions::Method::Mireot) {
    if (hasTerms || (arguments.lowerTerms.empty() && arguments.branchTerms.empty()))
      return "MIREOT needs --lower-term or --branch-from-term, and takes no --term";
  } else if (arguments.command == Command::Extract) {
    if (!arguments.lowerTerms.empty()) return "lower terms need the method MIREOT";
    if (!hasTerms) return "extract needs --term or --term-file";
  }
  if (arguments.command == Command::Reason && hasTerms && !arguments.release.materializeAll)
    return "--term and --term-file need --materialize";
  for (const std::string& path : {arguments.syntax ? "" : arguments.output, arguments.unsatisfiableOutput}) {
    if (release && std::filesystem::path(path).has_extension() && !api::syntaxOfPath(path))
      return "no syntax has the extension of " + path +
             ": use .owl, .rdf, .ttl, .owx, .omn, .ofn, .obo or .json, or --to";
  }
  if (parser.given("--blocking") && arguments.reasoning.engine != api::Engine::Unrestricted)
    return "--blocking needs --engine unrestricted";
  if (std::ranges::count(arguments.files, "-") + (arguments.document == "-" ? 1 : 0) > 1)
    return "standard input can be read only once";
  if (arguments.repairs && arguments.format == "ofn")
    return "--format ofn writes a justification, so it excludes --repairs";
  if (arguments.allowOutput == "-") return "--write-allow needs a file, since the loops take standard output";
  if (arguments.proofOutput.ends_with(".gz"))
    return "starframe-checker reads no gzip, so --proof needs another name";
  if (arguments.proofOutput == "-") return "--proof needs a file, since the verdict takes standard output";
  if (arguments.steps && arguments.format == "ofn")
    return "--format ofn has only axioms, so it excludes --steps";
  if (arguments.modelOutput == "-") return "--model needs a file, since the verdict takes standard output";
  return std::nullopt;
}

// The defaults that depend on other options.
void complete(Arguments& arguments) {
  arguments.files.insert(arguments.files.end(), arguments.inputs.begin(), arguments.inputs.end());
  if (arguments.output == "-") arguments.output.clear();
  // Of all extensions, only these two keep convert from writing functional syntax.
  const std::optional<api::Syntax> implied = api::syntaxOfPath(arguments.output);
  if (arguments.command == Command::Convert && !arguments.syntax &&
      (implied == api::Syntax::Obo || implied == api::Syntax::OboGraphs))
    arguments.syntax = implied;
  api::QueryOptions& query = arguments.query;
  if (!query.equivalents && !query.superclasses && !query.subclasses && !query.instances)
    query = {.direct = query.direct};
  api::FactOptions& facts = arguments.facts;
  facts.same = facts.properties.empty();
  if (arguments.factKinds.empty()) return;
  const auto wanted = [&](const char* kind) { return std::ranges::count(arguments.factKinds, kind) > 0; };
  facts = {wanted("object"),    wanted("data"),   wanted("same"),
           wanted("different"), facts.properties, facts.individuals};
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
  complete(arguments);
  if (!outcome.fault) outcome.fault = faultOfCombination(grammar.parser, arguments);
  if (!outcome.fault) return arguments;
  if (outcome.command.empty() && count > 1 && words[1][0] != '-')
    outcome.fault = "there is no command '" + std::string(words[1]) + "'";
  tell(*outcome.fault + "\nSee 'starframe " + (outcome.command.empty() ? "" : outcome.command + " ") +
       "--help'.");
  status = kBadInput;
  return std::nullopt;
}

}  // namespace starframe::cli
