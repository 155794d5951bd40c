// Finds the local file that an import names. Nothing is ever fetched.
#pragma once

#include <filesystem>
#include <map>

#include "io/catalog.hpp"

namespace starframe::io {

// Ontology IRIs are often written with and without a final # or /.
bool sameOntologyIri(std::string_view a, std::string_view b);

class ImportFinder {
 public:
  struct Result {
    std::string path;                // empty if there is none
    bool byNameOnly = false;         // nothing but its name says that this is the file
    std::vector<std::string> tried;  // for users
  };

  // The IRI and the version IRI of the ontology in a file; none if it cannot be read.
  using HeaderReader = std::function<std::vector<std::string>(const std::string& path)>;

  // Throws InputError if a catalog of the options cannot be read.
  ImportFinder(const LoadOptions& options, HeaderReader readHeader);

  // `importers` are the importing file and the input that led to it. Tries in turn: the catalogs of the
  // options, catalog-v001.xml beside the importers, a file: IRI, a file beside the importers that holds an
  // ontology with this IRI, and one that is named as the IRI's last segment.
  Result find(const std::string& iri, const std::vector<std::string>& importers);

 private:
  const Catalog& catalog(const std::string& path);
  bool findInCatalogs(const std::string& iri, std::vector<std::string> paths, Result& result);
  bool holds(const std::string& path, const std::string& iri);

  const LoadOptions& options_;
  HeaderReader readHeader_;
  std::map<std::string, Catalog> catalogs_;
  std::map<std::string, std::vector<std::string>> headers_;
};

}  // namespace starframe::io
