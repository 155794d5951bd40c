// The commands that study the calculi.
#include <algorithm>

#include "grammar.hpp"

namespace starframe::cli {

void Grammar::optionsOfStarTypes(Subcommand list) {
  files(list);
  list.flag("--count", arguments_.count, "Print only their number");
  list.integer({"--limit", "N", "Stop after N star-types"}, {1, 1e18, "a positive number"},
               into(arguments_.limit))
      .excludes("--count");
  list.integer({"--rays", "N", "At most N rays (default: one more than the core label asks for)"},
               {0, 1e18, "a number"}, into(arguments_.rays));
  api::StarTypeSelection& selection = arguments_.starTypes;
  list.text({"--core", "EXPRESSION", "Only those whose core has this class, over its module"},
            into(selection.core));
  list.flag("--minimal", selection.minimal, "Only those with no needless ray or concept");
  list.flag("--surviving", selection.surviving, "Only those that survive elimination");
  list.integer({"--sample", "N", "Draw N at random, each with the same chance"},
               {1, 1e18, "a positive number"}, into(selection.sample))
      .excludes("--count")
      .excludes("--minimal");
  list.integer({"--seed", "N", "Seed of the sample (default 0)"}, {0, 1e18, "a number"}, into(selection.seed))
      .needs("--sample");
  reasoning(list, {"text", "json", "dot"});
}

void Grammar::optionsOfCompare(Subcommand compare) {
  compare::Settings& settings = arguments_.comparison;
  compare.list({"FILE", "", "Ontologies, or folders of them; each is checked by itself"}, arguments_.files);
  Names engines = engines_;
  for (const std::string& method : api::methodNames()) {
    if (std::ranges::count(engines, method) == 0) engines.push_back(method);
  }
  for (const std::string& form : blockings_) engines.push_back("unrestricted:" + form);
  compare
      .list({"--engines", "NAME,...", "Engines, methods and unrestricted:BLOCKING (default frame,tableau)"},
            settings.engines)
      .separatedBy(',')
      .oneOf(engines);
  compare.flag("--relaxation", settings.relaxation,
               "Add the tableau on the relaxation, for inputs with an eventuality");
  compare.flag("--transitive", settings.transitive,
               "Add a column that reads each closure as a merely transitive property");
  compare.list(
      {"--external", "NAME=COMMAND", "Add another reasoner; {file} in the command is the input; repeatable"},
      settings.externals);
  const Names tasks{"check", "classify"};
  compare.choice("--task", tasks, "What each run does",
                 [&settings, tasks](std::size_t position) { settings.task = tasks[position]; });
  compare
      .list({"--threads", "N,...", "Run each engine with these numbers of threads (default 1)"},
            settings.threads)
      .separatedBy(',')
      .within(threads_);
  compare.integer({"--repetitions", "N", "Make each run N times, and show the median (default 1)"},
                  {1, 1e6, "a positive number"}, into(settings.repetitions));
  reading(compare, "Give up on a run after this CPU time (default 60)");
  compare.flag("--wall-clock", settings.wallClock,
               "Time out and score by elapsed time, as to see what threads gain");
  compare.text(
      {"--journal", "FILE", "Append each result to this JSON Lines file, and skip the runs that it has"},
      into(settings.journal));
  compare
      .list({"--merge", "FILE", "Add the results in these JSON Lines files to the report"}, settings.merged)
      .greedy();
  format(compare, {"text", "csv", "jsonl"});
  output(compare);
  compare.text({"--html", "OUT", "Also write a report with plots"}, into(settings.html));
}

}  // namespace starframe::cli
