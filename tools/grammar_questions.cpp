// The commands that ask an ontology something.
#include "grammar.hpp"

namespace starframe::cli {
namespace {

constexpr const char* kTraceHelp = "Tell how a model is built or refuted (default: by the frame engine)";

}  // namespace

void Grammar::optionsOfCheck(Subcommand check) {
  files(check);
  model(check, "the model");
  check.flag("--coherent", arguments_.coherent, "Also fail on unsatisfiable classes, and list them")
      .excludes("--model");
  check.flag("--trace", arguments_.trace, kTraceHelp).excludes("--coherent");
  proof(check, "inconsistent").excludes("--coherent");
  reasoning(check);
}

void Grammar::optionsOfSat(Subcommand sat) {
  file(sat);
  sat.text({"CLASS", "", "A name, or an expression in Manchester or functional syntax"},
           into(arguments_.className))
      .required();
  model(sat, "a model with a member");
  sat.flag("--example", arguments_.counterexample, "Describe a member in plain words");
  sat.flag("--trace", arguments_.trace, kTraceHelp);
  proof(sat, "unsatisfiable");
  reasoning(sat);
}

void Grammar::optionsOfEntails(Subcommand entails) {
  file(entails);
  conclusion(entails, "CONCLUSION");
  model(entails, "a counterexample");
  entails.flag("--counterexample", arguments_.counterexample, "Describe a counterexample in plain words");
  entails.flag("--trace", arguments_.trace, kTraceHelp);
  proof(entails, "entailed").excludes("--model").excludes("--counterexample").excludes("--trace");
  reasoning(entails);
}

void Grammar::optionsOfVerify(Subcommand verify) {
  file(verify);
  verify.text({"MODEL", "", "As written by check --model"}, into(arguments_.document)).required();
  reasoning(verify);
}

void Grammar::optionsOfClassify(Subcommand classify) {
  files(classify);
  classify
      .text({"--properties", "object|data", "Print the hierarchy of these properties instead"},
            [this](const std::string& sort) {
              arguments_.properties = sort == "data" ? api::Properties::Data : api::Properties::Object;
            })
      .oneOf({"object", "data"});
  reasoning(classify, {"text", "tree", "ofn", "pairs", "json"});
  output(classify);
}

void Grammar::optionsOfRealize(Subcommand realize) {
  files(realize);
  realize.text({"--class", "CLASS", "Print the instances of this class instead"}, into(arguments_.className));
  reasoning(realize, {"text", "pairs", "json"});
  output(realize);
}

void Grammar::optionsOfQuery(Subcommand query) {
  file(query);
  query
      .text({"EXPRESSION", "", "In Manchester syntax, with labels and paths, or in functional syntax"},
            into(arguments_.className))
      .required();
  query.flag("--equivalents", arguments_.query.equivalents,
             "Print the equivalent classes (default: all four parts)");
  query.flag("--superclasses", arguments_.query.superclasses, "Print the classes strictly above it");
  query.flag("--subclasses", arguments_.query.subclasses, "Print the classes strictly below it");
  query.flag("--instances", arguments_.query.instances, "Print its named members");
  query.flag("--direct", arguments_.query.direct,
             "Only the nearest classes, and members of no class below it");
  reasoning(query, {"text", "list", "json"});
  output(query);
}

void Grammar::optionsOfFacts(Subcommand facts) {
  files(facts);
  facts
      .list({"--kinds", "KIND,...", "Of object, data, same and different (default: the first three)"},
            arguments_.factKinds)
      .separatedBy(',')
      .oneOf({"object", "data", "same", "different"});
  facts.list(
      {"--property", "P", "Only the values of this property, or of a path such as hasParent+; repeatable"},
      arguments_.facts.properties);
  facts.list({"--individual", "NAME", "Only facts with this subject; repeatable"},
             arguments_.facts.individuals);
  reasoning(facts, {"text", "ntriples", "json"});
  output(facts);
}

void Grammar::optionsOfExplain(Subcommand explain) {
  files(explain);
  conclusion(explain, "--entails");
  explain.text({"--class", "CLASS", "Explain why this class is unsatisfiable"}, into(arguments_.className))
      .excludes("--entails")
      .excludes("--axiom");
  explain.integer({"--max", "N", "Find up to N justifications (default 1)"}, {1, 1e9, "a positive number"},
                  into(arguments_.most));
  explain.flag("--repairs", arguments_.repairs,
               "List the minimal removals that mend it, least harmful first");
  explain.flag("--steps", arguments_.steps, "Tell the reasoning from each justification, step by step");
  reasoning(explain, {"text", "markdown", "ofn", "json"});
  output(explain);
}

void Grammar::optionsOfAudit(Subcommand audit) {
  files(audit);
  audit.integer({"--max", "N", "Explain up to N changes of each reading (default 10)"}, {0, 1e9, "a number"},
                into(arguments_.explained));
  audit
      .list({"--fail-on", "FINDING,...", "Exit 1 on a change, a loop, or a property that stays unchecked"},
            arguments_.failOn)
      .separatedBy(',')
      .oneOf({"change", "loop", "unchecked"});
  audit.flag("--all-readings", arguments_.allReadings,
             "Also close general properties over a few special ones");
  reasoning(audit);
  output(audit);
}

void Grammar::optionsOfLoops(Subcommand loops) {
  files(loops);
  loops.list(
      {"--property", "PATH", "Check this property, or a path such as 'partOf | growsFrom'; repeatable"},
      arguments_.loops.properties);
  loops.text({"--allow", "FILE", "Do not fail on the loops in this list"}, into(arguments_.document));
  loops
      .text({"--write-allow", "OUT", "Write a list that allows all present loops"},
            into(arguments_.allowOutput))
      .excludes("--allow");
  loops.flag("--no-cases", arguments_.noCases,
             "Leave out the loops that follow only by cases, which is quicker");
  reasoning(loops, {"text", "dot", "json"});
  output(loops);
}

void Grammar::optionsOfDiff(Subcommand diff) {
  diff.text({"OLD", "", "The ontology before the edit"}, into(arguments_.document)).required();
  diff.text({"NEW", "", "And after it"}, [this](const std::string& path) { arguments_.files = {path}; })
      .required();
  reasoning(diff, {"text", "markdown", "pairs", "json"});
  output(diff);
}

}  // namespace starframe::cli
