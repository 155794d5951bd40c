#include "grammar.hpp"

namespace starframe::cli {

Grammar::Grammar(Arguments& arguments)
    : parser("A reasoner for OWL 2 ontologies with true transitive closure.",
             "starframe " + std::string(api::version()),
             "Exit status: 0 yes or done, 1 no, 2 bad usage or input, 3 unknown, 4 internal fault.\n\n"
             "Example:\n  starframe check family.owl --closure hasAncestor=hasParent"),
      arguments_(arguments) {
  add(Command::Check, &Grammar::optionsOfCheck, "check", "Is the ontology consistent?",
      "check family.owl --closure hasAncestor=hasParent");
  add(Command::Sat, &Grammar::optionsOfSat, "sat", "Can a class have a member?", "sat pizza.owl IceCream");
  add(Command::Entails, &Grammar::optionsOfEntails, "entails", "Does a conclusion follow?",
      "entails pizza.owl --axiom 'SubClassOf(:Margherita :VegetarianPizza)'");
  add(Command::Verify, &Grammar::optionsOfVerify, "verify", "Is a model file a model of the ontology?",
      "verify family.owl model.json");
  add(Command::Classify, &Grammar::optionsOfClassify, "classify", "Print the class hierarchy",
      "classify pizza.owl --format ofn -o inferred.ofn");
  add(Command::Realize, &Grammar::optionsOfRealize, "realize",
      "Print the most specific classes of each individual", "realize family.owl --class Parent");
  add(Command::Query, &Grammar::optionsOfQuery, "query",
      "Print the classes and individuals that match a class expression",
      "query staff.owl \"'line manager' and reportsTo+ some CEO\" --instances");
  add(Command::Facts, &Grammar::optionsOfFacts, "facts", "Print the entailed facts about named individuals",
      "facts family.owl --property hasAncestor --format ntriples");
  add(Command::Explain, &Grammar::optionsOfExplain, "explain",
      "Print the axioms behind an inconsistency, unsatisfiable classes or an entailment",
      "explain pizza.owl --class IceCream --max 3");
  add(Command::Audit, &Grammar::optionsOfAudit, "audit",
      "Report what would change if transitive properties were closures", "audit family.owl");
  add(Command::Loops, &Grammar::optionsOfLoops, "loops",
      "List the classes and individuals that are part of themselves, or the like",
      "loops envo.obo --allow loops.txt");
  add(Command::Diff, &Grammar::optionsOfDiff, "diff", "Print the inferences that an edit gains and loses",
      "diff main.owl edit.owl --format markdown");
  add(Command::StarTypes, &Grammar::optionsOfStarTypes, "startypes", "List or count the valid star-types",
      "startypes pizza.owl --core Margherita --minimal --limit 5");
  add(Command::Info, &Grammar::optionsOfInfo, "info",
      "Print counts, expressivity, closures and whether a verdict is guaranteed", "info family.owl");
  add(Command::Convert, &Grammar::optionsOfConvert, "convert",
      "Write the ontology, with its imports, in another syntax",
      "convert family.owl --to turtle -o family.ttl");
  add(Command::Reason, &Grammar::optionsOfReason, "reason",
      "Write the ontology with its inferences, if it is coherent",
      "reason edit.owl --equivalent-classes-allowed asserted-only --reduce -o release.owl");
  add(Command::Extract, &Grammar::optionsOfExtract, "extract", "Write the locality module of some terms",
      "extract go.owl --method BOT --term GO:0006915 -o module.owl");
  add(Command::Mirror, &Grammar::optionsOfMirror, "mirror",
      "Download the imports, and write a catalog of them", "mirror edit.owl -d imports");
  add(Command::Compare, &Grammar::optionsOfCompare, "compare",
      "Run engines on many ontologies, and compare them",
      "compare ontologies/ --engines frame,tableau --timeout 10 --html report.html");
}

void Grammar::add(Command which, void (Grammar::*addOptions)(Subcommand), const std::string& name,
                  const std::string& description, const std::string& example) {
  parser.add(name, description, example, [this, which, addOptions, name](Subcommand command) {
    arguments_.command = which;
    arguments_.commandName = name;
    (this->*addOptions)(command);
  });
}

Option Grammar::optionalFiles(Subcommand command) {
  return command.list({"FILE", "", "Ontologies to merge; any may be gzipped, and - is standard input"},
                      arguments_.files);
}

void Grammar::files(Subcommand command) { optionalFiles(command).required(); }

void Grammar::file(Subcommand command) {
  const auto take = [this](const std::string& path) { arguments_.files = {path}; };
  command.text({"FILE", "", "The ontology; it may be gzipped, and - is standard input"}, take).required();
}

void Grammar::conclusion(Subcommand command, const std::string& name) {
  command.text({name, name.starts_with('-') ? "FILE" : "", "A file of axioms that should follow"},
               into(arguments_.document));
  command
      .text({"--axiom", "AXIOM", "An axiom that should follow, in Manchester or functional syntax"},
            into(arguments_.axiom))
      .excludes(name);
}

void Grammar::model(Subcommand command, const std::string& what) {
  command.text(
      {"--model", "OUT", "Write " + what + " as JSON; if OUT ends in .dot for Graphviz, in .txt in words"},
      into(arguments_.modelOutput));
  command
      .flag("--full-labels", arguments_.reasoning.fullLabels,
            "Show each star-type's full label in a .dot picture")
      .needs("--model");
}

Option Grammar::proof(Subcommand command, const std::string& verdict) {
  return command.text(
      {"--proof", "OUT", "If the verdict is " + verdict + ", write a proof for starframe-checker"},
      into(arguments_.proofOutput));
}

void Grammar::output(Subcommand command) {
  command.text({"-o,--output", "OUT", "Write the result to this file, whole or not at all"},
               into(arguments_.output));
}

void Grammar::format(Subcommand command, const Names& formats) {
  command.choice("--format", formats, "Form of the result",
                 [this, formats](std::size_t position) { arguments_.format = formats[position]; });
}

void Grammar::reading(Subcommand command, const std::string& timeout) {
  command.list({"--closure", "P=Q", "Read property P as the transitive closure of Q; repeatable"},
               arguments_.closures);
  command.list(
      {"--closed", "P", "Read property P as the least one that the property axioms allow; repeatable"},
      arguments_.closed);
  command.list({"--acyclic", "P", "State that no path along property P is a loop; repeatable"},
               arguments_.acyclic);
  command.list(
      {"--well-founded", "PATH", "State that no sequence of steps along PATH is endless; repeatable"},
      arguments_.wellFounded);
  command.flag("--as-transitive", arguments_.asTransitive,
               "Read each closure as a merely transitive property, as OWL 2 reasoners must");
  command.list({"--catalog", "FILE", "Find imports through this XML catalog; repeatable"},
               arguments_.loading.catalogs);
  command.flag("--ignore-imports", arguments_.loading.ignoreImports,
               "Go on without an import that is missing or broken");
  command.flag("--ignore-unsupported", arguments_.ignoreUnsupported,
               "Drop and list the axioms outside the logic");
  command.choice("--profile", {"DL", "EL"}, "With EL, use only the axioms of OWL 2 EL, and count the others",
                 into(arguments_.elProfile));
  command.flag("--strict", arguments_.loading.strict, "Take every warning about the input for an error");
  command.real({"--timeout", "SECONDS", timeout}, {1e-9, 1e9, "a positive number of seconds"},
               into(arguments_.limits.seconds));
  command.integer({"--max-memory", "MB", "Give up above this much resident memory"},
                  {1, 1e12, "a positive number of megabytes"}, into(arguments_.limits.megabytes));
}

void Grammar::reasoning(Subcommand command, const Names& formats) {
  api::Options& options = arguments_.reasoning;
  format(command, formats);
  reading(command);
  command.text({"--language", "TAG", "Show labels in this language (default: English or untagged ones)"},
               into(options.language));
  command.choice("--engine", engines_, "Calculus", into(options.engine));
  command.text({"--method", "NAME", "Use this method alone, such as forests or bounds"}, into(options.method))
      .oneOf(api::methodNames())
      .excludes("--engine");
  command.choice("--blocking", blockings_, "For --engine unrestricted", into(options.blocking));
  command.flag("--finite", options.finite, "Count finite models only");
  command.flag("--relaxation", options.relaxation, "Let eventualities be put off for ever");
  command.integer({"--threads", "N", "Number of threads (default: one for each core)"}, threads_,
                  into(options.threads));
  command.flag("--stats", arguments_.stats, "Report time, memory and the engines' counts");
}

}  // namespace starframe::cli
