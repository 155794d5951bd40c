// Finds the local file that an import names. Nothing is ever fetched.
#pragma once

#include <filesystem>
#include <map>

#include "io/catalog.hpp"

namespace starframe::io {

// Ontology IRIs are often written with and without a final # or /.
std::string_view withoutFinalSeparator(std::string_view iri);

// OWL, RDF and RDFS themselves, which need no import.
bool isBuiltInVocabulary(std::string_view name);

// What a file says about itself.
struct Header {
  std::vector<std::string> iris;  // its IRI and its version IRI, as far as they were reached
  std::string fault;              // why it cannot be read
};

class ImportFinder {
 public:
  // How well a file fits an import, best first.
  enum class Fit : std::uint8_t { Exact, NearlySameIri, NameOnly, None };
  struct Result {
    std::string path;
    Fit fit = Fit::None;
    std::vector<std::string> tried;   // for users, if there is none
    std::vector<std::string> doubts;  // warnings that come with using it
  };

  // With `headOnly` it looks at the start of the file only, and a fault means nothing.
  using HeaderReader = std::function<Header(const std::string& path, bool headOnly)>;

  // Throws InputError if a catalog of the options cannot be read.
  ImportFinder(const LoadOptions& options, HeaderReader readHeader);

  // `importers` are the importing file and the input that led to it. Tries in turn: the catalogs of the
  // options, catalog-v001.xml beside the importers, a file: or relative IRI, a file beside the importers that
  // holds an ontology with this IRI, the same with a nearly equal IRI, and a file that is named as the IRI's
  // last segment.
  Result find(const std::string& iri, const std::vector<std::string>& importers);
  // Whether one of these catalogs, or one that they refer to, maps it to a file that is there.
  bool findInCatalogs(const std::string& iri, std::vector<std::string> paths, Result& result);

 private:
  using Index = std::map<std::string, std::vector<std::string>, std::less<>>;
  // The files of a folder. An IRI is a key without its final separator.
  struct Folder {
    Index byStem;
    Index byIriInHead;
    std::optional<Index> byIri;      // made only if the heads do not show a file
    std::vector<std::string> files;  // those with the extension of an ontology
    std::vector<std::string> faults;
  };

  bool isCatalog(const std::filesystem::path& path) const;
  Folder& folder(const std::string& path);
  const Index& wholeIndex(Folder& files);
  void choose(const std::string& iri, std::vector<std::string> paths,
              const std::vector<std::string>& importers, Result& result);
  const Catalog* catalog(const std::string& path);
  void findBeside(const std::string& iri, const std::vector<std::string>& importers,
                  const std::vector<std::string>& folders, Result& result);
  const Header& header(const std::string& path);

  const LoadOptions& options_;
  HeaderReader readHeader_;
  std::map<std::string, std::optional<Catalog>> catalogs_;  // nothing for one that is missing or broken
  std::map<std::string, Header> headers_;
  std::map<std::string, Folder> folders_;
};

}  // namespace starframe::io
