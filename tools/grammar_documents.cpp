// The commands that describe an ontology or write one.
#include "grammar.hpp"

namespace starframe::cli {

void Grammar::syntax(Subcommand command, const std::string& otherwise) {
  const auto take = [this](const std::string& name) { arguments_.syntax = api::syntaxNamed(name); };
  command
      .text({"--to", "functional|rdfxml|turtle|owlxml|manchester",
             "Syntax to write, also by its extension (default: " + otherwise + ")"},
            take)
      .oneOf({"functional", "rdfxml", "turtle", "owlxml", "manchester", "ofn", "owl", "rdf", "ttl", "owx",
              "omn"});
}

void Grammar::addUtilities() {
  const Subcommand info =
      command(Command::Info, "info",
              "Print counts, expressivity, closures and whether a verdict is guaranteed", "info family.owl");
  files(info);
  format(info, {"text", "json"});
  reading(info);

  const Subcommand convert =
      command(Command::Convert, "convert", "Write the ontology, with its imports, in another syntax",
              "convert family.owl --to turtle -o family.ttl");
  files(convert);
  syntax(convert, "functional, in the order of reading");
  convert.flag("--keep-imports", arguments_.keepImports,
               "Write the import declarations, and not the imported axioms");
  reading(convert);
  output(convert);
}

}  // namespace starframe::cli
