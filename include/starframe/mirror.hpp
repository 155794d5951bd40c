// Downloading imports. Nothing else in the library opens the network.
#pragma once

#include <cstdint>
#include <vector>

#include "starframe/basics.hpp"

namespace starframe::api {

struct MirrorOptions {
  std::vector<std::string> catalogs;  // what these map to a file is not downloaded
  // The limits on one download, and on their number.
  std::size_t megabytes = 2048;
  double seconds = 3600;
  unsigned redirects = 10;
  std::size_t documents = 1000;
  // The URL, the bytes so far, and their total, which is 0 if it is not known.
  std::function<void(std::string_view, std::uint64_t, std::uint64_t)> progress;
};

struct Mirror {
  struct Import {
    std::string iri;
    std::string path;   // of its copy; empty if there is a fault
    std::string url;    // from which it came after redirects; empty unless this call downloaded it
    std::string fault;  // why it has no copy
  };
  std::string catalog;  // the path of catalog-v001.xml in the folder
  std::vector<Import> imports;
};

// Puts what the sources import, directly or not, into the folder, and maps it in the catalog there. A source
// is a file, or a URL that is downloaded too. What the folder has is kept. An import that fails leaves no
// file, and does not keep the others from being fetched. Needs libcurl, which only this call loads.
STARFRAME_API Mirror mirror(const std::vector<std::string>& sources, const std::string& folder,
                            const MirrorOptions& options = {}, const Budget& budget = Budget());

}  // namespace starframe::api
