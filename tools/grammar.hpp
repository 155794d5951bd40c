// The commands and their options. grammar.cpp has the table of commands and the options that they share, and
// each grammar_*.cpp the options of a group of commands.
#pragma once

#include "arguments.hpp"
#include "option_parser.hpp"

namespace starframe::cli {

// What takes the value of an option, and puts it in `target`.
template <class Target>
auto into(Target& target) {
  return [&target](const auto& value) { target = static_cast<Target>(value); };
}

class Grammar {
 public:
  // Parsing fills in `arguments`.
  explicit Grammar(Arguments& arguments);

  OptionParser parser;

 private:
  using Names = std::vector<std::string>;

  void add(Command which, void (Grammar::*addOptions)(Subcommand), const std::string& name,
           const std::string& description, const std::string& example);

  void optionsOfCheck(Subcommand check);
  void optionsOfSat(Subcommand sat);
  void optionsOfEntails(Subcommand entails);
  void optionsOfVerify(Subcommand verify);
  void optionsOfClassify(Subcommand classify);
  void optionsOfRealize(Subcommand realize);
  void optionsOfQuery(Subcommand query);
  void optionsOfFacts(Subcommand facts);
  void optionsOfExplain(Subcommand explain);
  void optionsOfAudit(Subcommand audit);
  void optionsOfLoops(Subcommand loops);
  void optionsOfDiff(Subcommand diff);
  void optionsOfStarTypes(Subcommand list);
  void optionsOfInfo(Subcommand info);
  void optionsOfConvert(Subcommand convert);
  void optionsOfReason(Subcommand reason);
  void optionsOfExtract(Subcommand extract);
  void optionsOfCompare(Subcommand compare);
  void optionsOfMirror(Subcommand mirror);

  Option optionalFiles(Subcommand command);
  void files(Subcommand command);
  void file(Subcommand command);
  void inputs(Subcommand command);
  void conclusion(Subcommand command, const std::string& name);
  void model(Subcommand command, const std::string& what);
  Option proof(Subcommand command, const std::string& verdict);
  void output(Subcommand command);
  void syntax(Subcommand command, const std::string& otherwise);
  void format(Subcommand command, const Names& formats);
  void reading(Subcommand command, const std::string& timeout = "Give up after this time, reading included");
  void reasoning(Subcommand command, const Names& formats = {"text", "json"});

  Arguments& arguments_;
  const Names engines_{"auto", "frame", "tableau", "unrestricted"};
  const Names blockings_{"full", "subset", "no-abox", "exists", "delta-star"};
  const NumberRange threads_{1, 1024, "a number from 1 to 1024"};
};

}  // namespace starframe::cli
