// The commands that describe an ontology or write one.
#include <algorithm>
#include <array>
#include <cctype>
#include <sstream>

#include "grammar.hpp"

namespace starframe::cli {
namespace {

// As ROBOT has it: an option that is followed by true or false.
void addSwitch(Subcommand command, const std::string& name, bool& target, const std::string& description) {
  const std::vector<std::string> values{target ? "true" : "false", target ? "false" : "true"};
  command.choice(name, values, description,
                 [&target, values](std::size_t position) { target = values[position] == "true"; });
}

// In the order of api::Generator.
std::vector<std::string> generatorNames() {
  return {"SubClass",
          "EquivalentClass",
          "DisjointClasses",
          "DataPropertyCharacteristic",
          "EquivalentDataProperties",
          "SubDataProperty",
          "ClassAssertion",
          "PropertyAssertion",
          "EquivalentObjectProperty",
          "InverseObjectProperties",
          "ObjectPropertyCharacteristic",
          "SubObjectProperty",
          "ObjectPropertyRange",
          "ObjectPropertyDomain"};
}

std::vector<api::Generator> generatorsIn(const std::string& text) {
  const std::vector<std::string> names = generatorNames();
  const auto sameLetter = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  std::vector<api::Generator> generators;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    const auto found = std::ranges::find_if(
        names, [&](const std::string& name) { return std::ranges::equal(name, word, sameLetter); });
    if (found == names.end()) {
      std::string message = "--axiom-generators: '" + word + "' is not one of";
      for (const std::string& name : names) (message += ' ') += name;
      throw api::InputError(message);
    }
    generators.push_back(static_cast<api::Generator>(found - names.begin()));
  }
  return generators;
}

void addInferenceOptions(Subcommand reason, api::ReasonOptions& options) {
  reason.text({"-A,--axiom-generators", "\"NAME ...\"", "The kinds of axiom to infer (default SubClass)"},
              [&options](const std::string& text) { options.generators = generatorsIn(text); });
  addSwitch(reason, "-d,--include-indirect", options.includeIndirect,
            "Infer indirect superclasses and types too");
  reason.choice("-e,--equivalent-classes-allowed", {"all", "none", "asserted-only", "true", "false"},
                "Exit 1 on other equivalent classes", [&options](std::size_t position) {
                  options.equivalentClassesAllowed =
                      static_cast<api::ReasonOptions::Equivalences>(position % 3);
                });
  reason.choice("-t,--exclude-tautologies", {"false", "structural", "all"},
                "Leave out what holds in any ontology", into(options.excludeTautologies));
  addSwitch(reason, "-T,--exclude-owl-thing", options.excludeOwlThing, "Leave out inferences with owl:Thing");
  addSwitch(reason, "-x,--exclude-duplicate-axioms", options.excludeDuplicateAxioms,
            "Leave out inferences that are stated, also in an import");
  addSwitch(reason, "-X,--exclude-external-entities", options.excludeExternalEntities,
            "Leave out inferences on imported classes only");
  addSwitch(reason, "-a,--annotate-inferred-axioms", options.annotateInferredAxioms,
            "Mark inferences with is_inferred");
  addSwitch(reason, "-s,--remove-redundant-subclass-axioms", options.removeRedundantSubclassAxioms,
            "Remove stated superclasses that are not direct");
  addSwitch(reason, "-n,--create-new-ontology", options.createNewOntology, "Write only the inferences");
  addSwitch(reason, "-m,--create-new-ontology-with-annotations", options.createNewOntologyWithAnnotations,
            "Write only the inferences and the annotations");
}

void addTerms(Subcommand command, const std::string& nameOption, const std::string& fileOption,
              TermList& target, const std::string& what) {
  command.list({nameOption, "NAME", what + "; repeatable"}, target.names).greedy();
  command.list({fileOption, "FILE", "A file with such a name on each line, and comments after #; repeatable"},
               target.files);
}

}  // namespace

void Grammar::inputs(Subcommand command) {
  optionalFiles(command);
  command.list({"-i,--input", "FILE", "The same, as ROBOT takes it"}, arguments_.inputs);
}

void Grammar::optionsOfReason(Subcommand reason) {
  api::ReasonOptions& options = arguments_.release;
  inputs(reason);
  reason.text({"-r,--reasoner", "NAME", "Has no effect: starframe is the reasoner"},
              [](const std::string&) {});
  addInferenceOptions(reason, options);
  reason.text(
      {"-D,--dump-unsatisfiable", "OUT", "Write the module of the unsatisfiable classes, if there are any"},
      into(arguments_.unsatisfiableOutput));
  reason.flag("--materialize", options.materializeAll,
              "Also infer the most specific superclasses 'P some C'");
  addTerms(reason, "--term", "--term-file", arguments_.terms,
           "For --materialize: a property P (default: all)");
  reason.flag("--relax", options.relax, "Then state the conjuncts of each definition as superclasses");
  addSwitch(reason, "--enforce-obo-format", options.enforceOboFormat,
            "For --relax: 'P some C' only where P and C are names");
  addSwitch(reason, "--exclude-named-classes", options.excludeNamedClasses,
            "For --relax: pass over an equivalence of two names");
  addSwitch(reason, "--include-subclass-of", options.includeSubclassOf,
            "For --relax: take superclass expressions apart too");
  reason.flag("--reduce", options.reduce, "Then remove the subclass axioms that more specific ones imply");
  addSwitch(reason, "-p,--preserve-annotated-axioms", options.preserveAnnotatedAxioms,
            "For --reduce: keep axioms that have annotations");
  addSwitch(reason, "--named-classes-only", options.namedClassesOnly,
            "For --reduce: only axioms between named classes");
  addSwitch(reason, "--include-subproperties", options.includeSubproperties,
            "For --reduce: use subproperties and chains too");
  syntax(reason, "that of OUT's extension");
  reasoning(reason);
  output(reason);
}

void Grammar::optionsOfExtract(Subcommand extract) {
  api::ExtractOptions& options = arguments_.extraction;
  inputs(extract);
  addTerms(extract, "-t,--term", "-T,--term-file", arguments_.terms,
           "A class, property or individual of the module");
  extract.choice("-m,--method", {"BOT", "TOP", "STAR", "MIREOT"},
                 "What lies above, below or between the terms, or only their hierarchy",
                 [&options](std::size_t position) {
                   using enum api::ExtractOptions::Method;
                   options.method = std::array{Bottom, Top, Star, Mireot}[position];
                 });
  addTerms(extract, "-l,--lower-term", "-L,--lower-terms", arguments_.lowerTerms,
           "For MIREOT: a term to take with its ancestors");
  addTerms(extract, "-u,--upper-term", "-U,--upper-terms", arguments_.upperTerms,
           "For MIREOT: an ancestor to stop at");
  addTerms(extract, "-b,--branch-from-term", "-B,--branch-from-terms", arguments_.branchTerms,
           "For MIREOT: a term to take with its descendants");
  extract.choice("-n,--individuals", {"include", "minimal", "definitions", "exclude"},
                 "Whose assertions to keep", into(options.individuals));
  extract.choice("-M,--imports", {"include", "exclude"}, "Whether imported axioms count",
                 [&options](std::size_t position) { options.includeImports = position == 0; });
  addSwitch(extract, "-f,--force", options.force, "Go on even if the ontology has none of the terms");
  extract.text({"-O,--output-iri", "IRI", "The module's IRI (default: the ontology's)"},
               into(options.outputIri));
  addSwitch(extract, "-c,--copy-ontology-annotations", options.copyOntologyAnnotations,
            "Keep the ontology's own annotations");
  syntax(extract, "that of OUT's extension");
  reading(extract);
  output(extract);
}

void Grammar::syntax(Subcommand command, const std::string& otherwise) {
  const auto take = [this](const std::string& name) { arguments_.syntax = api::syntaxNamed(name); };
  command
      .text({"--to", "functional|rdfxml|turtle|owlxml|manchester|obo|obographs",
             "Syntax to write, also by its extension (default: " + otherwise + ")"},
            take)
      .oneOf({"functional", "rdfxml", "turtle", "owlxml", "manchester", "ofn", "owl", "rdf", "ttl", "owx",
              "omn", "obo", "obographs", "json"});
}

void Grammar::optionsOfInfo(Subcommand info) {
  files(info);
  format(info, {"text", "json"});
  reading(info);
  info.flag("--finite", arguments_.reasoning.finite, "Tell whether a verdict on finite models is guaranteed");
}

void Grammar::optionsOfConvert(Subcommand convert) {
  files(convert);
  syntax(convert, "functional, in the order of reading");
  convert.flag("--keep-imports", arguments_.keepImports,
               "Write the import declarations, and not the imported axioms");
  reading(convert);
  output(convert);
}

void Grammar::optionsOfMirror(Subcommand mirror) {
  api::MirrorOptions& options = arguments_.mirroring;
  mirror.list({"FILE", "", "An ontology, or its http or https URL"}, arguments_.files).required();
  mirror
      .text({"-d,--directory", "FOLDER", "Where the copies and catalog-v001.xml go"}, into(arguments_.folder))
      .required();
  mirror.list({"--catalog", "FILE", "Do not download what this XML catalog finds; repeatable"},
              options.catalogs);
  mirror.integer(
      {"--max-size", "MB", "The largest download (default " + std::to_string(options.megabytes) + ")"},
      {1, 1e9, "a positive number of megabytes"}, into(options.megabytes));
  mirror.real({"--timeout", "SECONDS", "Give up after this time"},
              {1e-9, 1e9, "a positive number of seconds"}, into(arguments_.limits.seconds));
  format(mirror, {"text", "json"});
}

}  // namespace starframe::cli
