// The commands that ask an ontology something.
#include "grammar.hpp"

namespace starframe::cli {

void Grammar::addVerdicts() {
  const Subcommand check = command(Command::Check, "check", "Is the ontology consistent?",
                                   "check family.owl --closure hasAncestor=hasParent");
  files(check);
  check.text({"--model", "OUT", "Write the model as JSON, or for Graphviz if OUT ends in .dot"},
             into(arguments_.modelOutput));
  check.flag("--coherent", arguments_.coherent, "Also fail on unsatisfiable classes, and list them")
      .excludes("--model");
  reasoning(check);

  const Subcommand sat = command(Command::Sat, "sat", "Can a class have a member?", "sat pizza.owl IceCream");
  file(sat);
  sat.text({"CLASS", "", "IRI, prefixed name, local name or label"}, into(arguments_.className)).required();
  reasoning(sat);

  const Subcommand entails = command(Command::Entails, "entails", "Does a conclusion follow?",
                                     "entails pizza.owl --axiom 'SubClassOf(:Margherita :VegetarianPizza)'");
  file(entails);
  conclusion(entails, "CONCLUSION");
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
  reasoning(explain, {"text", "ofn", "json"});
  output(explain);

  const Subcommand audit =
      command(Command::Audit, "audit", "Report what would change if transitive properties were closures",
              "audit family.owl");
  files(audit);
  audit.integer({"--max", "N", "Explain up to N changes of each reading (default 10)"}, {0, 1e9, "a number"},
                into(arguments_.explained));
  reasoning(audit);
  output(audit);
}

}  // namespace starframe::cli
