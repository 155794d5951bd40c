// The program starframe-checker.
#include <getopt.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>
#include <optional>

#include "checker/check.hpp"
#include "io/manchester/typed.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "syntax/term_tools.hpp"

namespace starframe::checker {
namespace {

enum ExitStatus { kValid = 0, kInvalid = 1, kBadInput = 2, kHoles = 3, kInternalFault = 4 };

constexpr std::string_view kUsage = R"(Usage: starframe-checker --proof PROOF FILE... [OPTIONS]
Does the proof show that the merged files are inconsistent, or that they entail a conclusion?

  --conclusion FILE     The conclusion, as for 'starframe entails'
  --axiom AXIOM         The same, in Manchester style or functional syntax
  --class CLASS         The conclusion that this class is unsatisfiable
  --closure P=Q, --closed P, --acyclic P, --well-founded PATH, --finite,
  --catalog FILE, --ignore-imports, --ignore-unsupported, --strict
                        As for starframe

Exit status: 0 valid, 1 invalid, 2 bad usage or input, 3 valid but for holes, 4 internal fault.
)";

struct Request {
  std::multimap<std::string, std::string> options;
  std::vector<std::string> files;

  std::vector<std::string> all(const std::string& name) const {
    std::vector<std::string> values;
    for (auto [entry, last] = options.equal_range(name); entry != last; ++entry)
      values.push_back(entry->second);
    return values;
  }
};

Request parse(int count, char** words) {
  std::vector<option> known;
  for (const char* name :
       {"proof", "conclusion", "axiom", "class", "closure", "closed", "acyclic", "well-founded", "catalog"})
    known.push_back({name, required_argument, nullptr, 0});
  for (const char* name : {"finite", "ignore-imports", "ignore-unsupported", "strict", "help"})
    known.push_back({name, no_argument, nullptr, 0});
  known.push_back({});
  Request request;
  opterr = 0;
  for (int index = 0, code = 0; (code = getopt_long(count, words, "", known.data(), &index)) != -1;) {
    if (code != 0)
      throw InputError(std::string(words[optind - 1]) + " is no option, or lacks its value; see --help");
    request.options.emplace(known[static_cast<std::size_t>(index)].name, optarg == nullptr ? "" : optarg);
  }
  request.files.assign(words + optind, words + count);
  return request;
}

// --finite only takes models away, and no rule relies on it.
Ontology premiseOf(const Request& request, const LoadOptions& options) {
  Ontology premise = loadOntology(request.files, options);
  Terms& terms = *premise.terms;
  const Names names(premise);
  const auto property = [&](const std::string& name) { return names.resolve(Kind::ObjectProperty, name); };
  std::vector<Term> added;
  for (const std::string& pair : request.all("closure")) {
    const std::size_t cut = pair.find('=', pair.starts_with('<') ? pair.find('>') : 0);
    if (cut == std::string::npos) throw InputError("--closure " + pair + ": expected CLOSURE=BASE");
    added.push_back(closureAnnotation(terms, property(pair.substr(0, cut)), property(pair.substr(cut + 1))));
  }
  for (const std::string& name : request.all("closed"))
    added.push_back(closedAnnotation(terms, property(name)));
  for (const std::string& name : request.all("acyclic")) added.push_back(acyclicity(terms, property(name)));
  for (const std::string& path : request.all("well-founded"))
    added.push_back(wellFoundedness(terms, TypedReader{premise, names, options}.path(path)));
  for (const Term axiom : added) premise.axioms.push_back({axiom, {}, {}});
  return premise;
}

std::optional<Ontology> conclusionOf(const Request& request, const Ontology& premise,
                                     const LoadOptions& options) {
  const Names names(premise);
  const TypedReader reader{premise, names, options};
  if (request.options.contains("conclusion"))
    return loadConclusion(premise, request.all("conclusion")[0], options);
  if (request.options.contains("axiom")) {
    const std::string text = request.all("axiom")[0];
    return isFunctionalSyntax(text) ? parseAxioms(premise, text, options, "--axiom")
                                    : reader.axioms(text, "--axiom");
  }
  if (!request.options.contains("class")) return {};
  const Term empty = reader.classExpression(request.all("class")[0]);
  return withAxioms(premise,
                    {{premise.terms->make(Kind::SubClassOf, {empty, nothing(*premise.terms)}), {}, {}}});
}

// Control characters could steer a terminal.
std::string shown(std::string text) {
  std::ranges::replace_if(text, [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
  return text;
}

ExitStatus run(const Request& request) {
  const auto& given = request.options;
  if (given.contains("help")) {
    std::cout << kUsage;
    return kValid;
  }
  if (given.count("proof") != 1 || request.files.empty())
    throw InputError("expected one --proof PROOF, and at least one FILE; see --help");
  if (given.count("conclusion") + given.count("axiom") + given.count("class") > 1)
    throw InputError("give only one of --conclusion, --axiom and --class");
  const std::string path = request.all("proof")[0];
  std::ifstream proof(path, std::ios::binary);
  if (proof.peek(); proof.fail()) throw InputError(path + ": cannot be read");
  LoadOptions options;
  options.catalogs = request.all("catalog");
  options.ignoreImports = given.contains("ignore-imports");
  options.strict = given.contains("strict");
  options.warn = [](const std::string& warning) {
    std::cerr << "starframe-checker: warning: " << warning << '\n';
  };
  const Ontology premise = premiseOf(request, options);
  const std::optional<Ontology> conclusion = conclusionOf(request, premise, options);
  const Finding finding = check(proof, premise, conclusion ? &*conclusion : nullptr);
  if (!finding.accepted) {
    std::cout << "invalid\n" << path << ": " << finding.fault << '\n';
    return kInvalid;
  }
  const std::size_t holes = finding.holes.size();
  std::cout << "valid";
  if (holes > 0) std::cout << " but for " << holes << (holes == 1 ? " hole" : " holes");
  std::cout << '\n';
  for (const Hole& hole : finding.holes)
    std::cout << path << ": line " << hole.line << ": " << shown(hole.label) << '\n';
  return holes == 0 ? kValid : kHoles;
}

}  // namespace
}  // namespace starframe::checker

int main(int count, char** words) {
  using namespace starframe;
  checker::ExitStatus status = checker::kInternalFault;
  try {
    runOnDeepStack([&] { status = checker::run(checker::parse(count, words)); });
  } catch (const InputError& error) {
    std::cerr << "starframe-checker: " << error.what() << '\n';
    return checker::kBadInput;
  } catch (const std::exception& error) {
    std::cerr << "starframe-checker: could not finish: " << error.what() << '\n';
  }
  return status;
}
