// The commands that ask an ontology something.
#include "grammar.hpp"

namespace starframe::cli {

void Grammar::addVerdicts() {
  const Subcommand check = command(Command::Check, "check", "Is the ontology consistent?",
                                   "check family.owl --closure hasAncestor=hasParent");
  files(check);
  model(check, "the model");
  check.flag("--coherent", arguments_.coherent, "Also fail on unsatisfiable classes, and list them")
      .excludes("--model");
  check.flag("--trace", arguments_.trace, "Tell how the frame engine builds or refutes a frame")
      .excludes("--coherent");
  reasoning(check);

  const Subcommand sat = command(Command::Sat, "sat", "Can a class have a member?", "sat pizza.owl IceCream");
  file(sat);
  sat.text({"CLASS", "", "A name, or an expression in Manchester or functional syntax"},
           into(arguments_.className))
      .required();
  model(sat, "a model with a member");
  sat.flag("--example", arguments_.counterexample, "Describe a member in plain words");
  reasoning(sat);

  const Subcommand entails = command(Command::Entails, "entails", "Does a conclusion follow?",
                                     "entails pizza.owl --axiom 'SubClassOf(:Margherita :VegetarianPizza)'");
  file(entails);
  conclusion(entails, "CONCLUSION");
  model(entails, "a counterexample");
  entails.flag("--counterexample", arguments_.counterexample, "Describe a counterexample in plain words");
  reasoning(entails);

  const Subcommand verify = command(Command::Verify, "verify", "Is a model file a model of the ontology?",
                                    "verify family.owl model.json");
  file(verify);
  verify.text({"MODEL", "", "As written by check --model"}, into(arguments_.document)).required();
  reasoning(verify);
}

void Grammar::addSurveys() {
  const Subcommand classify = command(Command::Classify, "classify", "Print the class hierarchy",
                                      "classify pizza.owl --format ofn -o inferred.ofn");
  files(classify);
  classify
      .text({"--properties", "object|data", "Print the hierarchy of these properties instead"},
            [this](const std::string& sort) {
              arguments_.properties = sort == "data" ? api::Properties::Data : api::Properties::Object;
            })
      .oneOf({"object", "data"});
  reasoning(classify, {"text", "tree", "ofn", "pairs", "json"});
  output(classify);

  const Subcommand realize =
      command(Command::Realize, "realize", "Print the most specific classes of each individual",
              "realize family.owl --class Parent");
  files(realize);
  realize.text({"--class", "CLASS", "Print the instances of this class instead"}, into(arguments_.className));
  reasoning(realize, {"text", "pairs", "json"});
  output(realize);
}

void Grammar::addQueries() {
  const Subcommand query =
      command(Command::Query, "query", "Print the classes and individuals that match a class expression",
              "query staff.owl \"'line manager' and reportsTo+ some CEO\" --instances");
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

  const Subcommand facts =
      command(Command::Facts, "facts", "Print the entailed facts about named individuals",
              "facts family.owl --property hasAncestor --format ntriples");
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

void Grammar::addExplanations() {
  const Subcommand explain =
      command(Command::Explain, "explain",
              "Print the axioms behind an inconsistency, an unsatisfiable class or an entailment",
              "explain pizza.owl --class IceCream --max 3");
  files(explain);
  conclusion(explain, "--entails");
  explain.text({"--class", "CLASS", "Explain why this class is unsatisfiable"}, into(arguments_.className))
      .excludes("--entails")
      .excludes("--axiom");
  explain.integer({"--max", "N", "Find up to N justifications (default 1)"}, {1, 1e9, "a positive number"},
                  into(arguments_.most));
  reasoning(explain, {"text", "markdown", "ofn", "json"});
  output(explain);

  const Subcommand audit =
      command(Command::Audit, "audit", "Report what would change if transitive properties were closures",
              "audit family.owl");
  files(audit);
  audit.integer({"--max", "N", "Explain up to N changes of each reading (default 10)"}, {0, 1e9, "a number"},
                into(arguments_.explained));
  audit
      .list({"--fail-on", "FINDING,...", "Exit 1 on a change, a loop, or a property that stays unchecked"},
            arguments_.failOn)
      .separatedBy(',')
      .oneOf({"change", "loop", "unchecked"});
  reasoning(audit);
  output(audit);
}

}  // namespace starframe::cli
