#include "io/loader.hpp"

#include "io/bytes.hpp"
#include "io/conventions.hpp"
#include "io/encoding.hpp"
#include "io/evidence.hpp"
#include "io/iri.hpp"
#include "io/suspects.hpp"
#include "io/tuning.hpp"
#include "support/errors.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

// The base of relative IRIs in a document that is no file.
constexpr std::string_view kDefaultBase = "file:///";

// The command that fetches the imports of these files, which a shell takes as it stands.
std::string importAdvice(const std::vector<std::string>& inputs) {
  std::string words;
  for (const std::string& path : inputs) {
    const auto plain = [](char c) {
      return isLetter(c) || isDigit(c) || c == '/' || c == '.' || c == '_' || c == '-';
    };
    const char* quote = std::ranges::all_of(path, plain) ? "" : "'";
    ((words += ' ') += quote) += path.starts_with('-') ? "./" : "";
    for (const char c : path) words += c == '\'' ? "'\\''" : std::string(1, c);
    words += quote;
  }
  return "Imports are never downloaded unasked. To fetch them, run\n  starframe mirror" +
         (words.empty() ? " FILE" : words) +
         " -d imports\nand then give --catalog imports/catalog-v001.xml. Or put a copy beside the input, or "
         "go on without it with --ignore-imports.";
}

std::string firstWholeLines(const std::string& path) {
  std::string head = readHead(path, tuning::loader::kHeadBytes);
  if (head.size() == tuning::loader::kHeadBytes) head.resize(head.rfind('\n') + 1);
  return head;
}

std::string failureOfImport(const Document& importer, const Import& import) {
  return importer.describe(import.location) + ": cannot import <" + import.iri + '>';
}

std::string catalogEntry(std::string_view name) {
  std::string entry = "  <uri name=\"";
  for (const char c : name) entry += c == '&' ? "&amp;" : std::string(1, c);
  return entry + "\" uri=\"FILE\"/>";
}

}  // namespace

Loader::Loader(LoadOptions options, const Ontology* premise) : options_(std::move(options)) {
  if (options_.budget == nullptr) options_.budget = &unlimited_;
  if (options_.strict) options_.warn = [this](const std::string& message) { warnings_.push_back(message); };
  if (premise != nullptr) {
    ontology_ = {premise->terms, {}, premise->sources, premise->prefixes};
    ontology_.importedSources = premise->importedSources;
  }
  for (const auto& [name, space] :
       {std::pair{"owl", iri::kOwl}, {"rdf", iri::kRdf}, {"rdfs", iri::kRdfs}, {"xsd", iri::kXsd}}) {
    if (std::ranges::find(ontology_.prefixes, name, &Prefix::name) == ontology_.prefixes.end())
      ontology_.prefixes.push_back({name, std::string(space)});
  }
  inherited_ = ontology_.prefixes;
  inheritedTerms_ = ontology_.terms->size();
}

std::unique_ptr<Document> Loader::open(std::string bytes, const std::string& name,
                                       const Provenance& provenance) {
  return std::make_unique<Document>(
      ontology_, options_, name,
      provenance.files.empty() ? std::string(kDefaultBase) : iriOfPath(provenance.files.front()),
      decode(unpack(std::move(bytes), name, *options_.budget), name, options_.warn), inherited_);
}

void Loader::addText(std::string bytes, const std::string& name, const Reader& read) {
  std::unique_ptr<Document> document = open(std::move(bytes), name, {});
  read(*document);
  addPart({std::move(document), {}});
}

void Loader::addFile(const std::string& path, Provenance provenance) {
  std::error_code failed;
  const std::string identity = path == "-" ? path : std::filesystem::canonical(path, failed).string();
  if (!failed && files_.contains(identity)) return;
  files_.insert(identity);
  if (path != "-") provenance.files.insert(provenance.files.begin(), path);
  std::unique_ptr<Document> document = open(readBytes(path, *options_.budget), displayName(path), provenance);
  readDocument(*document);
  addPart({std::move(document), std::move(provenance)});
}

void Loader::addPart(Part part) {
  for (const std::string* name : {&part.document->iri, &part.document->versionIri}) {
    if (name->empty()) continue;
    provided_.insert(*name);
    providers_.emplace(withoutFinalSeparator(*name), parts_.size());
  }
  parts_.push_back(std::move(part));
}

Header Loader::headerOf(const std::string& path, bool headOnly) const {
  Loader probe({.budget = options_.budget}, nullptr);
  std::unique_ptr<Document> document;
  Header header;
  try {
    document =
        probe.open(headOnly ? firstWholeLines(path) : readBytes(path, *options_.budget), path, {{path}});
    readDocument(*document);
  } catch (const InputError& error) {
    header.fault = error.what();
  }
  if (document && !document->iri.empty()) header.iris = {document->iri, document->versionIri};
  return header;
}

// Exact fits are followed first, breadth first, since the files that they lead to may be what a doubtful
// import asks for.
void Loader::followImports() {
  ImportFinder finder(options_,
                      [this](const std::string& path, bool headOnly) { return headerOf(path, headOnly); });
  std::size_t next = 0;
  const auto followExact = [&] {
    for (; next < parts_.size(); ++next) {
      for (const Import& import : parts_[next].document->imports) follow(import, parts_[next], finder);
    }
  };
  followExact();
  for (std::size_t i = 0; i < doubtful_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    const auto& [import, importer, found] = doubtful_[i];
    const std::string absolute = resolveIri(importer->document->base, import->iri);
    if (found.fit == ImportFinder::Fit::None || isNearlyProvided(*import) || followed_.contains(absolute))
      continue;
    followed_.insert(absolute);
    take(*import, *importer, found);
    followExact();
  }
  std::vector<const Doubtful*> missing;
  for (const Doubtful& each : doubtful_) {
    if (each.found.fit == ImportFinder::Fit::None && !isNearlyProvided(*each.import) &&
        !takeMerged(*each.import, *each.importer))
      missing.push_back(&each);
  }
  if (!missing.empty()) reportMissing(missing);
}

bool Loader::isNearlyProvided(const Import& import) const {
  return providers_.contains(withoutFinalSeparator(import.iri));
}

// OWL 1 has an importer state the type of each import, so a header alone does not show that a document holds
// that ontology. This is therefore the last resort, and gets a warning.
bool Loader::takeMerged(const Import& import, const Part& importer) const {
  const auto isImported = [&](const std::string& name) {
    return withoutFinalSeparator(name) == withoutFinalSeparator(import.iri);
  };
  const auto holder = std::ranges::find_if(parts_, [&](const Part& part) {
    return std::ranges::any_of(part.document->otherOntologies, isImported);
  });
  if (holder == parts_.end()) return false;
  importer.document->warn(import.location, '<' + import.iri +
                                               "> has no file of its own, and is taken to be merged into " +
                                               ontology_.sources[holder->document->locate(0).source] +
                                               ", which calls it an ontology");
  return true;
}

// A relative IRI means another file in each folder.
void Loader::follow(const Import& import, const Part& importer, ImportFinder& finder) {
  const std::string absolute = resolveIri(importer.document->base, import.iri);
  if (isBuiltInVocabulary(import.iri) || (hasScheme(import.iri) && provided_.contains(import.iri)) ||
      followed_.contains(absolute))
    return;
  ImportFinder::Result found = finder.find(import.iri, importer.provenance.files);
  if (found.fit == ImportFinder::Fit::Exact) {
    followed_.insert(absolute);
    take(import, importer, found);
  } else {
    doubtful_.push_back({&import, &importer, std::move(found)});
  }
}

void Loader::take(const Import& import, const Part& importer, const ImportFinder::Result& found) {
  const std::string failure = failureOfImport(*importer.document, import);
  const std::vector<std::string>& files = importer.provenance.files;
  try {
    addFile(found.path, {files.empty() ? files : std::vector{files.back()}, failure});
  } catch (const InputError& error) {
    return importFailed(failure + ": " + found.path + " could not be read: " + error.what());
  }
  std::string doubts =
      found.fit == ImportFinder::Fit::NameOnly ? " by its name, although its ontology IRI differs" : "";
  for (const std::string& doubt : found.doubts)
    (doubts += doubts.empty() ? ", although " : ", and ") += doubt;
  if (!doubts.empty())
    importer.document->warn(import.location, '<' + import.iri + "> is taken to be " + found.path + doubts);
}

void Loader::reportMissing(const std::vector<const Doubtful*>& missing) const {
  std::string message;
  std::string entries;
  std::set<std::string> listed = followed_;
  for (const Doubtful* each : missing) {
    const std::string absolute = resolveIri(each->importer->document->base, each->import->iri);
    if (listed.contains(absolute)) continue;
    listed.insert(absolute);
    std::string line =
        failureOfImport(*each->importer->document, *each->import) + ": no local copy was found";
    const std::vector<std::string>& tried = each->found.tried;
    // The places are the same for the others, unless a catalog has an entry.
    for (std::size_t i = 0; i < tried.size() && (message.empty() || !each->found.doubts.empty()); ++i)
      (line += i == 0 ? "; tried " : ", ") += tried[i];
    if (options_.ignoreImports) importFailed(line);
    (message += line) += '\n';
    (entries += '\n') += catalogEntry(each->import->iri);
  }
  if (options_.ignoreImports || message.empty()) return;
  std::vector<std::string> inputs;
  for (const Part& part : parts_) {
    if (part.isInput() && !part.provenance.files.empty()) inputs.push_back(part.provenance.files.front());
  }
  throw InputError(message + importAdvice(inputs) +
                   "\nA catalog-v001.xml beside the input would be this, with each FILE filled in:\n"
                   "<catalog xmlns=\"urn:oasis:names:tc:entity:xmlns:xml:catalog\">" +
                   entries + "\n</catalog>");
}

void Loader::importFailed(const std::string& message) const {
  if (!options_.ignoreImports) throw InputError(message + "\nTo go on without it, use --ignore-imports.");
  if (options_.warn) options_.warn(message + "; going on without it");
}

template <class Step>
void Loader::attempt(const Part& part, Step step) const {
  Document& document = *part.document;
  try {
    step(document);
  } catch (const InputError& error) {
    if (part.isInput()) throw;
    importFailed(part.provenance.import + ": " + error.what());
    document.axioms.clear();
    document.finish = nullptr;
  }
}

void Loader::merge(const Part& part) {
  Document& document = *part.document;
  if (&part == &parts_.front()) {
    ontology_.iri = document.iri;
    ontology_.versionIri = document.versionIri;
    ontology_.annotations = std::move(document.annotations);
    ontology_.axioms = std::move(document.axioms);
  } else {
    std::ranges::move(document.axioms, std::back_inserter(ontology_.axioms));
  }
  if (!part.isInput()) return ontology_.importedSources.push_back(document.locate(0).source);
  for (const Import& import : document.imports) {
    const auto [first, last] = providers_.equal_range(withoutFinalSeparator(import.iri));
    const auto isOtherInput = [&](const auto& provider) {
      return &parts_[provider.second] != &part && parts_[provider.second].isInput();
    };
    if (std::none_of(first, last, isOtherInput)) ontology_.imports.push_back(import.iri);
  }
}

Ontology Loader::finish() && {
  followImports();
  Evidence evidence;
  for (const Part& part : parts_) {
    attempt(part, [&](Document& document) {
      if (document.survey) document.survey(evidence);
    });
    part.document->survey = nullptr;
  }
  evidence.decide(ontology_, options_);
  const std::size_t declaredTerms = ontology_.terms->size();
  for (const Part& part : parts_) {
    part.document->endDeclarations(declaredTerms);
    attempt(part, [](Document& document) {
      if (document.finish) document.finish();
    });
    part.document->finish = nullptr;
    std::string().swap(part.document->text);
  }
  for (const Part& part : parts_) merge(part);
  applyConventions(ontology_, options_);
  std::vector<SourceId> declaringAll;
  for (const Part& part : parts_) {
    if (part.document->declaresAll) declaringAll.push_back(part.document->locate(0).source);
  }
  warnOfSuspects(ontology_, inheritedTerms_, declaringAll, options_);
  if (!warnings_.empty()) refuseWarnings(warnings_);
  return std::move(ontology_);
}

}  // namespace starframe::io
