// The one table of commands and options.
#include "arguments.hpp"

#include <CLI/CLI.hpp>

#include "output.hpp"

namespace starframe::cli {
namespace {

const std::vector<std::string> kEngineNames{"auto", "frame", "tableau", "unrestricted"};
const std::vector<std::string> kBlockingNames{"full", "subset", "no-abox", "exists", "delta-star"};

CLI::Validator between(double least, double most, const std::string& wanted) {
  return {[=](const std::string& text) {
            double value = 0;
            const bool valid = CLI::detail::lexical_cast(text, value) && value >= least && value <= most;
            return valid ? std::string() : "'" + text + "' is not " + wanted;
          },
          ""};
}

class Grammar {
 public:
  explicit Grammar(Arguments& arguments) : arguments_(arguments) {
    app.set_version_flag("--version", "starframe " + std::string(api::version()));
    app.require_subcommand(0, 1);
    app.footer(
        "Exit status: 0 yes or done, 1 no, 2 bad usage or input, 3 unknown, 4 internal fault.\n\n"
        "Example:\n  starframe check family.owl --closure hasAncestor=hasParent");
    addVerdicts();
    addSurveys();
    addExplanations();
    addStarTypes();
    addUtilities();
    addComparison();
  }

  CLI::App app{"A reasoner for OWL 2 ontologies with true transitive closure.", "starframe"};

 private:
  void addVerdicts() {
    CLI::App* check = command(Command::Check, "check", "Is the ontology consistent?",
                              "check family.owl --closure hasAncestor=hasParent");
    files(check);
    CLI::Option* model = check
                             ->add_option("--model", arguments_.modelOutput,
                                          "Write the model as JSON, or for Graphviz if OUT ends in .dot")
                             ->type_name("OUT");
    check->add_flag("--coherent", arguments_.coherent, "Also fail on unsatisfiable classes, and list them")
        ->excludes(model);
    reasoning(check);

    CLI::App* sat = command(Command::Sat, "sat", "Can a class have a member?", "sat pizza.owl IceCream");
    file(sat);
    text(sat, "CLASS", arguments_.className, "IRI, prefixed name, local name or label")->required();
    reasoning(sat);

    CLI::App* entails = command(Command::Entails, "entails", "Does a conclusion follow?",
                                "entails pizza.owl --axiom 'SubClassOf(:Margherita :VegetarianPizza)'");
    file(entails);
    conclusion(entails, "CONCLUSION");
    reasoning(entails);

    CLI::App* verify = command(Command::Verify, "verify", "Is a model file a model of the ontology?",
                               "verify family.owl model.json");
    file(verify);
    text(verify, "MODEL", arguments_.document, "As written by check --model")->required();
    reasoning(verify);
  }

  void addSurveys() {
    CLI::App* classify = command(Command::Classify, "classify", "Print the class hierarchy",
                                 "classify pizza.owl --format ofn -o inferred.ofn");
    files(classify);
    reasoning(classify, {"text", "tree", "ofn", "pairs", "json"});
    output(classify);

    CLI::App* realize =
        command(Command::Realize, "realize", "Print the most specific classes of each individual",
                "realize family.owl --class Parent");
    files(realize);
    text(realize, "--class", arguments_.className, "Print the instances of this class instead")
        ->type_name("CLASS");
    reasoning(realize);
    output(realize);
  }

  void addExplanations() {
    CLI::App* explain =
        command(Command::Explain, "explain",
                "Print the axioms behind an inconsistency, an unsatisfiable class or an entailment",
                "explain pizza.owl --class IceCream --max 3");
    files(explain);
    CLI::Option* name =
        text(explain, "--class", arguments_.className, "Explain why this class is unsatisfiable")
            ->type_name("CLASS");
    conclusion(explain, "--entails");
    name->excludes("--entails")->excludes("--axiom");
    explain->add_option("--max", arguments_.most, "Find up to N justifications (default 1)")
        ->type_name("N")
        ->check(between(1, 1e9, "a positive number"));
    reasoning(explain, {"text", "ofn", "json"});
    output(explain);

    CLI::App* audit =
        command(Command::Audit, "audit", "Report what would change if transitive properties were closures",
                "audit family.owl");
    files(audit);
    audit->add_option("--max", arguments_.explained, "Explain up to N changes of each reading (default 10)")
        ->type_name("N")
        ->check(between(0, 1e9, "a number"));
    reasoning(audit);
    output(audit);
  }

  void addStarTypes() {
    CLI::App* list = command(Command::StarTypes, "startypes", "List or count the valid star-types",
                             "startypes tiny.ofn --limit 10");
    files(list);
    CLI::Option* count = list->add_flag("--count", arguments_.count, "Print only their number");
    list->add_option("--limit", arguments_.limit, "Stop after N star-types")
        ->type_name("N")
        ->check(between(1, 1e18, "a positive number"))
        ->excludes(count);
    list->add_option_function<std::uint64_t>(
            "--rays", [this](std::uint64_t most) { arguments_.rays = most; },
            "At most N rays (default: one more than the core label asks for)")
        ->type_name("N")
        ->check(between(0, 1e18, "a number"));
    reasoning(list);
  }

  void addUtilities() {
    CLI::App* info = command(Command::Info, "info",
                             "Print counts, expressivity, closures and whether a verdict is guaranteed",
                             "info family.owl");
    files(info);
    choice(info, "--format", {"text", "json"}, "Form of the result",
           [this](const std::string& name, int) { arguments_.format = name; });
    reading(info);

    CLI::App* convert =
        command(Command::Convert, "convert", "Write the ontology, with its imports, in functional syntax",
                "convert family.owl -o family.ofn");
    files(convert);
    reading(convert);
    output(convert);
  }

  void addComparison() {
    compare::Settings& settings = arguments_.comparison;
    CLI::App* compare =
        command(Command::Compare, "compare", "Run engines on many ontologies, and compare them",
                "compare ontologies/ --engines frame,tableau --timeout 10 --html report.html");
    compare->add_option("FILE", arguments_.files, "Ontologies, or folders of them; each is checked by itself")
        ->type_name("");
    std::vector<std::string> engines = kEngineNames;
    for (const std::string& form : kBlockingNames) engines.push_back("unrestricted:" + form);
    compare
        ->add_option(
            "--engines", settings.engines,
            "Of auto, frame, tableau, unrestricted and unrestricted:BLOCKING (default frame,tableau)")
        ->type_name("NAME,...")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(CLI::IsMember(engines).description(""));
    compare->add_flag("--relaxation", settings.relaxation,
                      "Add the tableau on the relaxation, for inputs with an eventuality");
    compare
        ->add_option("--threads", settings.threads,
                     "Run each engine with these numbers of threads (default 1)")
        ->type_name("N,...")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->check(between(1, 1024, "a number from 1 to 1024"));
    compare
        ->add_option("--repetitions", settings.repetitions,
                     "Make each run N times, and show the median (default 1)")
        ->type_name("N")
        ->check(between(1, 1e6, "a positive number"));
    reading(compare);
    compare->get_option("--timeout")->description("Give up on a run after this time (default 60)");
    compare
        ->add_option("--journal", settings.journal,
                     "Append each result to this JSON Lines file, and skip the runs that it has")
        ->type_name("FILE");
    compare->add_option("--merge", settings.merged, "Add the results in these JSON Lines files to the report")
        ->type_name("FILE");
    choice(compare, "--format", {"text", "csv", "jsonl"}, "Form of the result",
           [this](const std::string& name, int) { arguments_.format = name; });
    output(compare);
    compare->add_option("--html", settings.html, "Also write a report with plots")->type_name("OUT");
  }

  CLI::App* command(Command which, const std::string& name, const std::string& description,
                    const std::string& example) {
    return app.add_subcommand(name, description)
        ->footer("Example:\n  starframe " + example)
        ->callback([this, which, name] {
          arguments_.command = which;
          arguments_.commandName = name;
        });
  }

  static CLI::Option* text(CLI::App* command, const std::string& name, std::optional<std::string>& target,
                           const std::string& description) {
    return command
        ->add_option_function<std::string>(
            name, [&target](const std::string& value) { target = value; }, description)
        ->type_name("");
  }

  // The first of `names` is the default.
  static void choice(CLI::App* command, const std::string& option, const std::vector<std::string>& names,
                     const std::string& description,
                     const std::function<void(const std::string&, int)>& take) {
    const auto chosen = [=](const std::string& name) {
      const auto found = std::ranges::find(names, name);
      if (found == names.end())
        throw CLI::ValidationError(option, "'" + name + "' is not one of " + CLI::detail::join(names, ", "));
      take(name, static_cast<int>(found - names.begin()));
    };
    command->add_option_function<std::string>(option, chosen, description + " (default " + names[0] + ")")
        ->type_name(CLI::detail::join(names, "|"));
  }

  void files(CLI::App* command) {
    command
        ->add_option("FILE", arguments_.files,
                     "Ontologies to merge; any may be gzipped, and - is standard input")
        ->type_name("")
        ->required();
  }
  void file(CLI::App* command) {
    const auto take = [this](const std::string& path) { arguments_.files = {path}; };
    command
        ->add_option_function<std::string>("FILE", take,
                                           "The ontology; it may be gzipped, and - is standard input")
        ->type_name("")
        ->required();
  }
  void conclusion(CLI::App* command, const std::string& name) {
    CLI::Option* path = text(command, name, arguments_.document, "A file of axioms that should follow");
    if (name.starts_with('-')) path->type_name("FILE");
    text(command, "--axiom", arguments_.axiom, "An axiom that should follow, in functional syntax")
        ->type_name("AXIOM")
        ->excludes(path);
  }
  void output(CLI::App* command) {
    command
        ->add_option("-o,--output", arguments_.output, "Write the result to this file, whole or not at all")
        ->type_name("OUT");
  }

  void reading(CLI::App* command) {
    command
        ->add_option("--closure", arguments_.closures,
                     "Read property P as the transitive closure of Q; repeatable")
        ->type_name("P=Q")
        ->allow_extra_args(false);
    command
        ->add_option("--catalog", arguments_.loading.catalogs,
                     "Find imports through this XML catalog; repeatable")
        ->type_name("FILE")
        ->allow_extra_args(false);
    command->add_flag("--ignore-imports", arguments_.loading.ignoreImports,
                      "Go on without an import that is missing or broken");
    command->add_flag("--ignore-unsupported", arguments_.ignoreUnsupported,
                      "Drop and list the axioms outside the logic");
    command
        ->add_option_function<double>(
            "--timeout", [this](double seconds) { arguments_.limits.seconds = seconds; },
            "Give up after this time, reading included")
        ->type_name("SECONDS")
        ->check(between(1e-9, 1e9, "a positive number of seconds"));
    command
        ->add_option_function<std::size_t>(
            "--max-memory", [this](std::size_t size) { arguments_.limits.megabytes = size; },
            "Give up above this much resident memory")
        ->type_name("MB")
        ->check(between(1, 1e12, "a positive number of megabytes"));
  }

  void reasoning(CLI::App* command, const std::vector<std::string>& formats = {"text", "json"}) {
    api::Options& options = arguments_.reasoning;
    choice(command, "--format", formats, "Form of the result",
           [this](const std::string& name, int) { arguments_.format = name; });
    reading(command);
    choice(command, "--engine", kEngineNames, "Calculus", [&options](const std::string&, int position) {
      options.engine = static_cast<api::Engine>(position);
    });
    choice(command, "--blocking", kBlockingNames, "For --engine unrestricted",
           [&options](const std::string&, int position) {
             options.blocking = static_cast<api::Blocking>(position);
           });
    command->add_flag("--relaxation", options.relaxation,
                      "Let eventualities be put off for ever, as a first-order reasoner does");
    command->add_option("--threads", options.threads, "Number of threads (default: one for each core)")
        ->type_name("N")
        ->check(between(1, 1024, "a number from 1 to 1024"));
    command->add_flag("--stats", arguments_.stats, "Report time, memory and the engines' counts");
  }

  Arguments& arguments_;
};

// What the table of options cannot say.
void checkCombination(const CLI::App& app, const Arguments& arguments) {
  if (app.get_subcommands().empty()) throw CLI::ValidationError("no command was given");
  if (arguments.command == Command::Entails && !arguments.document && !arguments.axiom)
    throw CLI::ValidationError("entails needs a CONCLUSION file or --axiom");
  if (arguments.command == Command::Compare && arguments.files.empty() && arguments.comparison.merged.empty())
    throw CLI::ValidationError("compare needs a FILE, a folder or --merge");
  const CLI::Option* blocking = app.get_subcommands().front()->get_option_no_throw("--blocking");
  if (blocking != nullptr && blocking->count() > 0 && arguments.reasoning.engine != api::Engine::Unrestricted)
    throw CLI::ValidationError("--blocking needs --engine unrestricted");
  if (std::ranges::count(arguments.files, "-") + (arguments.document == "-" ? 1 : 0) > 1)
    throw CLI::ValidationError("standard input can be read only once");
  if (arguments.modelOutput == "-")
    throw CLI::ValidationError("--model needs a file, since the verdict takes standard output");
}

}  // namespace

std::optional<Arguments> parseArguments(int count, char** words, int& status) {
  Arguments arguments;
  Grammar grammar(arguments);
  CLI::App& app = grammar.app;
  try {
    app.parse(count, words);
    checkCombination(app, arguments);
    if (arguments.output == "-") arguments.output.clear();
    return arguments;
  } catch (const CLI::Success& request) {
    writeOutput({}, [&](std::ostream& out) { app.exit(request, out); });
    status = kYes;
  } catch (const CLI::ParseError& error) {
    const bool known = !app.get_subcommands().empty();
    const std::string cause = !known && count > 1 && words[1][0] != '-'
                                  ? "there is no command '" + std::string(words[1]) + "'"
                                  : error.what();
    tell(cause + "\nSee 'starframe " + (known ? app.get_subcommands().front()->get_name() + " " : "") +
         "--help'.");
    status = kBadInput;
  }
  return std::nullopt;
}

}  // namespace starframe::cli
