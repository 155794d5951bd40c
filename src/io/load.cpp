// Reads the inputs and then their imports breadth first, each file once, so imports may be cyclic.

#include "io/load.hpp"

#include <deque>
#include <set>

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/import_finder.hpp"
#include "io/iri.hpp"
#include "io/readers.hpp"
#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "syntax/print.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe {
namespace {

// The base of relative IRIs in a document that is no file.
constexpr std::string_view kDefaultBase = "file:///";

struct Provenance {
  std::vector<std::string> files;  // the document's own, then the input that led to it
  std::string import;              // "place: cannot import <IRI>", unless it is an input
};

class Loader {
 public:
  Loader(LoadOptions options, const Ontology* premise) : options_(std::move(options)) {
    if (options_.budget == nullptr) options_.budget = &unlimited_;
    if (options_.strict) options_.warn = [this](const std::string& message) { warnings_.push_back(message); };
    if (premise != nullptr) {
      ontology_ = {premise->terms, {}, premise->sources, premise->prefixes};
      ontology_.importedSources = premise->importedSources;
    }
    for (const auto& [name, space] :
         {std::pair{"owl", iri::kOwl}, {"rdf", iri::kRdf}, {"rdfs", iri::kRdfs}, {"xsd", iri::kXsd}}) {
      if (std::ranges::find(ontology_.prefixes, name, &Prefix::name) == ontology_.prefixes.end()) {
        ontology_.prefixes.push_back({name, std::string(space)});
      }
    }
    inherited_ = ontology_.prefixes;
    inheritedTerms_ = ontology_.terms->size();
  }

  void addText(std::string bytes, const std::string& name, Provenance provenance = {},
               const std::function<void(io::Document&)>& read = io::readDocument) {
    auto document = std::make_unique<io::Document>(
        ontology_, options_, name,
        provenance.files.empty() ? std::string(kDefaultBase) : io::iriOfPath(provenance.files.front()),
        io::decode(io::unpack(std::move(bytes), name, *options_.budget), name, options_.warn), inherited_);
    read(*document);
    parts_.push_back({std::move(document), std::move(provenance)});
  }

  // Does nothing if the file has been read.
  void addFile(const std::string& path, Provenance provenance = {}) {
    std::error_code failed;
    const std::string identity = path == "-" ? path : std::filesystem::canonical(path, failed).string();
    if (!failed && !files_.insert(identity).second) return;
    if (path != "-") provenance.files.insert(provenance.files.begin(), path);
    addText(io::readBytes(path, *options_.budget), io::displayName(path), std::move(provenance));
  }

  Ontology finish() && {
    io::ImportFinder finder(options_, [this](const std::string& path) { return headerOf(path); });
    for (std::size_t i = 0; i < parts_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
      for (const io::Import& import : parts_[i].document->imports) follow(import, parts_[i], finder);
    }
    // Imports go first, so that their importers can build on what they are found to mean.
    for (std::size_t i = parts_.size(); i-- > 0;) secondStep(parts_[i]);
    for (const Part& part : parts_) merge(*part.document, &part == &parts_.front());
    noteImports();
    warnOfDoubleUse();
    if (!warnings_.empty()) refuseWarnings(warnings_);
    return std::move(ontology_);
  }

 private:
  struct Part {
    std::unique_ptr<io::Document> document;
    Provenance provenance;
  };

  std::vector<std::string> headerOf(const std::string& path) const {
    Loader probe({.budget = options_.budget}, nullptr);
    try {
      probe.addFile(path);
    } catch (const InputError&) {
      return {};
    }
    return {probe.parts_.front().document->iri, probe.parts_.front().document->versionIri};
  }

  static bool provides(const Part& part, const io::Import& import) {
    return io::sameOntologyIri(part.document->iri, import.iri) ||
           io::sameOntologyIri(part.document->versionIri, import.iri);
  }

  void follow(const io::Import& import, const Part& importer, io::ImportFinder& finder) {
    // Some ontologies import the vocabularies that are built in.
    const auto builtIn = [&](std::string_view space) { return io::sameOntologyIri(space, import.iri); };
    if (std::ranges::any_of(parts_, [&](const Part& part) { return provides(part, import); }) ||
        builtIn(iri::kOwl) || builtIn(iri::kRdf) || builtIn(iri::kRdfs) ||
        !followed_.insert(import.iri).second) {
      return;
    }
    const std::string failure =
        importer.document->describe(import.location) + ": cannot import <" + import.iri + '>';
    const std::vector<std::string>& files = importer.provenance.files;
    try {
      const io::ImportFinder::Result found = finder.find(import.iri, files);
      if (found.path.empty()) throw InputError(notFound(found.tried));
      addFile(found.path, {files.empty() ? files : std::vector{files.back()}, failure});
      if (found.byNameOnly) {
        importer.document->warn(import.location, "<" + import.iri + "> is taken to be " + found.path +
                                                     " by its name, although its ontology IRI differs");
      }
    } catch (const InputError& error) {
      importFailed(failure + ": " + error.what());
    }
  }

  static std::string notFound(const std::vector<std::string>& tried) {
    std::string message = "no local copy was found";
    for (const std::string& place : tried) (message += &place == tried.data() ? "; tried " : ", ") += place;
    return message;
  }

  void importFailed(const std::string& message) const {
    if (!options_.ignoreImports) {
      throw InputError(message +
                       "\nImports are never downloaded. Put a copy beside the input, map it with --catalog, "
                       "or go on without it with --ignore-imports.");
    }
    if (options_.warn) options_.warn(message + "; going on without it");
  }

  void noteImports() {
    const auto isInput = [](const Part& part) { return part.provenance.import.empty(); };
    for (const Part& part : parts_) {
      if (!isInput(part)) {
        ontology_.importedSources.push_back(part.document->locate(0).source);
        continue;
      }
      for (const io::Import& import : part.document->imports) {
        const auto givenAsInput = [&](const Part& other) {
          return &other != &part && isInput(other) && provides(other, import);
        };
        if (std::ranges::none_of(parts_, givenAsInput)) ontology_.imports.push_back(import.iri);
      }
    }
  }

  void warnOfDoubleUse() const {
    if (!options_.warn) return;
    const Terms& terms = *ontology_.terms;
    for (const Term term : IdRange<Term>(terms.size())) {
      if (terms.kind(term) != Kind::DataProperty) continue;
      const Term twin = terms.findLeaf(Kind::ObjectProperty, terms.text(term));
      if (!twin.valid() || std::max(term, twin).index() < inheritedTerms_) continue;
      options_.warn(
          printTerm(terms, term, ontology_.prefixes) +
          " is both an object and a data property, which OWL 2 DL forbids; it is read as two unrelated ones");
    }
  }

  void secondStep(const Part& part) const {
    io::Document& document = *part.document;
    try {
      if (document.finish) std::exchange(document.finish, nullptr)();
    } catch (const InputError& error) {
      if (part.provenance.import.empty()) throw;
      importFailed(part.provenance.import + ": " + error.what());
      document.axioms.clear();
    }
    std::string().swap(document.text);
  }

  void merge(io::Document& document, bool first) {
    if (first) {
      ontology_.iri = document.iri;
      ontology_.versionIri = document.versionIri;
      ontology_.annotations = std::move(document.annotations);
      ontology_.axioms = std::move(document.axioms);
    } else {
      std::ranges::move(document.axioms, std::back_inserter(ontology_.axioms));
    }
  }

  Budget unlimited_;
  LoadOptions options_;
  Ontology ontology_;
  std::vector<Prefix> inherited_;
  std::size_t inheritedTerms_ = 0;
  std::deque<Part> parts_;
  std::set<std::string> files_;
  std::set<std::string> followed_;
  std::vector<std::string> warnings_;  // under `strict`
};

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
                  [&](Loader& loader) { loader.addText(std::string(text), name, {}, io::readBareAxioms); });
}

Term parseFunctionalExpression(const Ontology& premise, std::string_view text, io::Sort sort,
                               const LoadOptions& options, const std::string& name) {
  Term expression;
  const auto read = [&](io::Document& document) {
    expression = io::readFunctionalExpression(document, sort);
  };
  loadWith(options, &premise, [&](Loader& loader) { loader.addText(std::string(text), name, {}, read); });
  return expression;
}

}  // namespace starframe
