// The commands that describe an ontology or write one.
#include "grammar.hpp"

namespace starframe::cli {

void Grammar::addUtilities() {
  const Subcommand info =
      command(Command::Info, "info",
              "Print counts, expressivity, closures and whether a verdict is guaranteed", "info family.owl");
  files(info);
  format(info, {"text", "json"});
  reading(info);

  const Subcommand convert =
      command(Command::Convert, "convert", "Write the ontology, with its imports, in functional syntax",
              "convert family.owl -o family.ofn");
  files(convert);
  reading(convert);
  output(convert);
}

}  // namespace starframe::cli
