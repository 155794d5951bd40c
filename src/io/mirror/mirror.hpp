// Downloads the imports of ontologies, and their imports, and maps them in a catalog.
#pragma once

#include "io/load.hpp"
#include "io/mirror/download.hpp"

namespace starframe::io {

struct MirrorSettings {
  std::string folder;
  std::vector<std::string> catalogs;
  DownloadLimits limits;
  std::size_t documents;  // the most that are downloaded
  std::function<void(const std::string& url, std::uint64_t done, std::uint64_t total)> progress;
};

struct MirroredImport {
  std::string iri;
  std::string path;   // of its copy
  std::string url;    // from which that came, if in this run
  std::string fault;  // why it has none
};

// An import that fails does not keep the others from being fetched. Throws InputError if a local source or
// the folder is unusable. Returns the path of the catalog.
std::string mirrorImports(std::span<const std::string> sources, const MirrorSettings& settings,
                          const Budget& budget, std::vector<MirroredImport>& imports);

}  // namespace starframe::io
