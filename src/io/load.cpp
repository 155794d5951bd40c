#include "io/load.hpp"

#include "io/loader.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

using io::Loader;

Ontology loadWith(const LoadOptions& options, const Ontology* premise,
                  const std::function<void(Loader&)>& addInputs) {
  Ontology ontology;
  runOnDeepStack([&] {
    Loader loader(options, premise);
    addInputs(loader);
    ontology = std::move(loader).finish();
  });
  return ontology;
}

}  // namespace

void refuseWarnings(std::span<const std::string> warnings) {
  std::string message;
  for (const std::string& warning : warnings) (message += warning) += '\n';
  throw InputError(message + "With --strict, every warning about the input is an error.");
}

Ontology loadOntology(std::span<const std::string> paths, const LoadOptions& options) {
  return loadWith(options, nullptr, [&](Loader& loader) {
    for (const std::string& path : paths) loader.addFile(path);
  });
}

Ontology parseOntology(std::string_view text, const LoadOptions& options, const std::string& name) {
  return loadWith(options, nullptr, [&](Loader& loader) { loader.addText(std::string(text), name); });
}

Ontology loadConclusion(const Ontology& premise, const std::string& path, const LoadOptions& options) {
  return loadWith(options, &premise, [&](Loader& loader) { loader.addFile(path); });
}

Ontology parseConclusion(const Ontology& premise, std::string_view text, const LoadOptions& options,
                         const std::string& name) {
  return loadWith(options, &premise, [&](Loader& loader) { loader.addText(std::string(text), name); });
}

Ontology parseAxioms(const Ontology& premise, std::string_view text, const LoadOptions& options,
                     const std::string& name) {
  return loadWith(options, &premise,
                  [&](Loader& loader) { loader.addText(std::string(text), name, io::readBareAxioms); });
}

Term parseFunctionalExpression(const Ontology& premise, std::string_view text, io::Sort sort,
                               const LoadOptions& options, const std::string& name) {
  Term expression;
  const auto read = [&](io::Document& document) {
    expression = io::readFunctionalExpression(document, sort);
  };
  loadWith(options, &premise, [&](Loader& loader) { loader.addText(std::string(text), name, read); });
  return expression;
}

}  // namespace starframe
