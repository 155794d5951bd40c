// Reads the inputs and then their imports, each file once, and merges them.
#pragma once

#include <deque>
#include <map>
#include <set>

#include "io/import_finder.hpp"
#include "io/readers.hpp"

namespace starframe::io {

class Loader {
 public:
  using Reader = std::function<void(Document&)>;

  // With a premise, the result shares its terms and extends its sources.
  Loader(LoadOptions options, const Ontology* premise);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;

  void addText(std::string bytes, const std::string& name, const Reader& read = readDocument);
  void addFile(const std::string& path) { addFile(path, {}); }
  Ontology finish() &&;

 private:
  struct Provenance {
    std::vector<std::string> files;  // the document's own, then the input that led to it
    std::string import;              // "place: cannot import <IRI>", unless it is an input
  };
  struct Part {
    std::unique_ptr<Document> document;
    Provenance provenance;
    bool isInput() const { return provenance.import.empty(); }
  };
  // An import for which no file was an exact fit.
  struct Doubtful {
    const Import* import;
    const Part* importer;
    ImportFinder::Result found;
  };

  std::unique_ptr<Document> open(std::string bytes, const std::string& name, const Provenance& provenance);
  // Does nothing if the file has been read.
  void addFile(const std::string& path, Provenance provenance);
  void addPart(Part part);
  Header headerOf(const std::string& path, bool headOnly) const;

  void followImports();
  void follow(const Import& import, const Part& importer, ImportFinder& finder);
  bool isNearlyProvided(const Import& import) const;
  bool takeMerged(const Import& import, const Part& importer) const;
  void take(const Import& import, const Part& importer, const ImportFinder::Result& found);
  void reportMissing(const std::vector<const Doubtful*>& missing) const;
  void importFailed(const std::string& message) const;

  template <class Step>
  void attempt(const Part& part, Step step) const;
  void merge(const Part& part);

  Budget unlimited_;
  LoadOptions options_;
  Ontology ontology_;
  std::vector<Prefix> inherited_;
  std::size_t inheritedTerms_ = 0;
  std::deque<Part> parts_;
  std::set<std::string> provided_;                                  // the IRIs of the parts
  std::multimap<std::string, std::size_t, std::less<>> providers_;  // by those IRIs without a final separator
  std::set<std::string> files_;
  std::set<std::string> followed_;
  std::deque<Doubtful> doubtful_;
  std::vector<std::string> warnings_;  // under `strict`
};

}  // namespace starframe::io
