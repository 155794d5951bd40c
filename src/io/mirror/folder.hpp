// The folder of a mirror: its copies and its catalog. Each file is there whole or not at all.
#pragma once

#include <filesystem>

#include "io/catalog.hpp"

namespace starframe::io {

class MirrorFolder {
 public:
  // Makes the folder and the catalog, unless they are there. Throws InputError.
  MirrorFolder(const std::string& path, const LoadOptions& options);

  const std::string& catalogPath() const { return catalogPath_; }
  // It lies directly in the folder, whatever the URL is, and differs from that of any other.
  std::string pathFor(std::string_view url) const;
  void store(const std::string& path, std::string_view bytes) const;
  // Adds a row, and leaves the rest of the catalog as it is. `origin` says where the file came from.
  void map(const std::string& iri, const std::string& path, const std::string& origin);

 private:
  std::filesystem::path path_;
  std::string catalogPath_;
  std::string text_;  // of the catalog
  std::optional<Catalog> earlier_;
  std::map<std::string, std::string> added_;
};

}  // namespace starframe::io
