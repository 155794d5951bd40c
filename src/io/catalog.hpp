// OASIS XML catalogs, as Protégé and ROBOT write them.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/load.hpp"

namespace starframe::io {

// Knows the entries uri, rewriteURI, uriSuffix and nextCatalog, in groups or not. An import is a URI, so the
// entries for system identifiers (XML Catalogs 1.1, section 7.2) map it only where none of those does.
class Catalog {
 public:
  // Throws InputError if it cannot be read.
  Catalog(const std::string& path, const LoadOptions& options);

  // The absolute IRI that `iri` is mapped to.
  std::optional<std::string> lookUp(const std::string& iri) const;
  // The paths of the catalogs that it refers to.
  const std::vector<std::string>& next() const { return next_; }

 private:
  class Reader;
  struct Entry {
    std::string from;
    std::string to;
  };
  struct Entries {
    std::optional<std::string> lookUp(const std::string& iri) const;

    std::vector<Entry> exact;
    std::vector<Entry> rewrites;
    std::vector<Entry> suffixes;
  };
  Entries uris_;
  Entries systems_;
  std::vector<std::string> next_;
};

}  // namespace starframe::io
