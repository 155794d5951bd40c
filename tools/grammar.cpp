#include "grammar.hpp"

namespace starframe::cli {

Grammar::Grammar(Arguments& arguments)
    : parser("A reasoner for OWL 2 ontologies with true transitive closure.",
             "starframe " + std::string(api::version()),
             "Exit status: 0 yes or done, 1 no, 2 bad usage or input, 3 unknown, 4 internal fault.\n\n"
             "Example:\n  starframe check family.owl --closure hasAncestor=hasParent"),
      arguments_(arguments) {
  addVerdicts();
  addSurveys();
  addQueries();
  addExplanations();
  addStarTypes();
  addUtilities();
  addRelease();
  addComparison();
}

Subcommand Grammar::command(Command which, const std::string& name, const std::string& description,
                            const std::string& example) {
  return parser.add(name, description, example, [this, which, name] {
    arguments_.command = which;
    arguments_.commandName = name;
  });
}

void Grammar::files(Subcommand command) {
  command
      .list({"FILE", "", "Ontologies to merge; any may be gzipped, and - is standard input"},
            arguments_.files)
      .required();
}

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
  command.flag("--as-transitive", arguments_.asTransitive,
               "Read each closure as a merely transitive property, as OWL 2 reasoners must");
  command.list({"--catalog", "FILE", "Find imports through this XML catalog; repeatable"},
               arguments_.loading.catalogs);
  command.flag("--ignore-imports", arguments_.loading.ignoreImports,
               "Go on without an import that is missing or broken");
  command.flag("--ignore-unsupported", arguments_.ignoreUnsupported,
               "Drop and list the axioms outside the logic");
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
  command.choice("--blocking", blockings_, "For --engine unrestricted", into(options.blocking));
  command.flag("--relaxation", options.relaxation, "Let eventualities be put off for ever");
  command.integer({"--threads", "N", "Number of threads (default: one for each core)"}, threads_,
                  into(options.threads));
  command.flag("--stats", arguments_.stats, "Report time, memory and the engines' counts");
}

}  // namespace starframe::cli
