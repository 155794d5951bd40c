// The table of commands and options. Each grammar_*.cpp has a group of commands, and grammar.cpp the options
// that they share.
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

  void addVerdicts();
  void addSurveys();
  void addQueries();
  void addExplanations();
  void addStarTypes();
  void addUtilities();
  void addRelease();
  void addComparison();

  Subcommand command(Command which, const std::string& name, const std::string& description,
                     const std::string& example);
  void files(Subcommand command);
  void file(Subcommand command);
  void conclusion(Subcommand command, const std::string& name);
  void model(Subcommand command, const std::string& what);
  void terms(Subcommand command, const std::string& what);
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
