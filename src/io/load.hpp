// Reads ontologies in any supported syntax, with their imports. docs/input.md describes what is accepted.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/signature.hpp"
#include "support/budget.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

struct LoadOptions {
  std::vector<std::string> catalogs;  // XML catalogs, tried before a catalog-v001.xml beside the input
  bool ignoreImports = false;         // a missing or broken import is a warning, not an error
  std::function<void(const std::string&)> warn;  // gets one line for each warning, if set
  const Budget* budget = nullptr;
  bool strict = false;  // the warnings are raised as one InputError, once all is read
};

// Throws the InputError that stands for these warnings under `strict`.
[[noreturn]] void refuseWarnings(std::span<const std::string> warnings);

// These throw InputError on bad input, and Interrupted when the budget stops. What is well-formed but has no
// reading in OWL 2 DL, such as a description graph, becomes an axiom of kind Unsupported.

// The files and their imports, merged. A file may be gzipped, and "-" is standard input. The ontology's IRI
// and annotations are those of the first file. Ontology::prefixes always has owl, rdf, rdfs and xsd.
Ontology loadOntology(std::span<const std::string> paths, const LoadOptions& options = {});

// The same for a document in memory, which messages call `name`. Its imports resolve through catalogs only.
Ontology parseOntology(std::string_view text, const LoadOptions& options = {},
                       const std::string& name = "<text>");

// A second document, read with the declarations and prefixes of `premise`. The result shares the premise's
// terms and extends its sources, but has only the document's own axioms, and anonymous individuals of its
// own.
Ontology loadConclusion(const Ontology& premise, const std::string& path, const LoadOptions& options = {});
Ontology parseConclusion(const Ontology& premise, std::string_view text, const LoadOptions& options = {},
                         const std::string& name = "<text>");
// The same for axioms in functional syntax that have no Ontology(…) around them.
Ontology parseAxioms(const Ontology& premise, std::string_view text, const LoadOptions& options = {},
                     const std::string& name = "<axioms>");
// One expression in functional syntax, with the prefixes of `premise` and among its terms.
Term parseFunctionalExpression(const Ontology& premise, std::string_view text, io::Sort sort,
                               const LoadOptions& options = {}, const std::string& name = "<expression>");

}  // namespace starframe
