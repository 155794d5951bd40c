#include "io/import_finder.hpp"

#include <array>

#include "io/iri.hpp"
#include "support/id.hpp"

namespace starframe::io {
namespace {

constexpr std::array<std::string_view, 10> kOntologyExtensions{".owl", ".ofn", ".rdf", ".ttl", ".owx",
                                                               ".omn", ".obo", ".xml", ".nt",  ".n3"};
// A larger file is opened only if its name fits the import.
constexpr std::uintmax_t kLargestProbedBytes = std::uintmax_t{32} << 20;

std::string_view withoutFinalSeparator(std::string_view iri) {
  return iri.ends_with('#') || iri.ends_with('/') ? iri.substr(0, iri.size() - 1) : iri;
}

bool isRegularFile(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

std::string_view withoutExtensions(std::string_view name) {
  if (name.ends_with(".gz")) name.remove_suffix(3);
  for (const std::string_view extension : kOntologyExtensions) {
    if (name.ends_with(extension)) return name.substr(0, name.size() - extension.size());
  }
  return name;
}

struct Neighbours {
  std::vector<std::string> named;  // as the import's last segment, up to extensions
  std::vector<std::string> others;
};

Neighbours neighboursOf(const std::vector<std::string>& importers, const std::vector<std::string>& folders,
                        std::string_view stem) {
  Neighbours neighbours;
  std::error_code ignored;
  for (const std::string& folder : folders) {
    for (const auto& entry : std::filesystem::directory_iterator(folder, ignored)) {
      const auto same = [&](const std::string& path) {
        return std::filesystem::equivalent(path, entry, ignored);
      };
      if (!isRegularFile(entry) || std::ranges::any_of(importers, same)) continue;
      const std::string name = entry.path().filename().string();
      if (withoutExtensions(name) == stem) {
        neighbours.named.push_back(entry.path().lexically_normal().string());
      } else if (withoutExtensions(name) != name && entry.file_size(ignored) <= kLargestProbedBytes) {
        neighbours.others.push_back(entry.path().lexically_normal().string());
      }
    }
  }
  sortUnique(neighbours.named);
  sortUnique(neighbours.others);
  return neighbours;
}

}  // namespace

bool sameOntologyIri(std::string_view a, std::string_view b) {
  return !a.empty() && withoutFinalSeparator(a) == withoutFinalSeparator(b);
}

ImportFinder::ImportFinder(const LoadOptions& options, HeaderReader readHeader)
    : options_(options), readHeader_(std::move(readHeader)) {
  for (const std::string& path : options.catalogs) catalog(path);
}

const Catalog& ImportFinder::catalog(const std::string& path) {
  return catalogs_.try_emplace(path, path, options_).first->second;
}

bool ImportFinder::findInCatalogs(const std::string& iri, std::vector<std::string> paths, Result& result) {
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::string path = paths[i];
    if (!catalogs_.contains(path) && !isRegularFile(path)) {
      result.tried.push_back(path + " (no such file)");
      continue;
    }
    const Catalog& entries = catalog(path);
    for (const std::string& next : entries.next()) {
      if (std::ranges::find(paths, next) == paths.end()) paths.push_back(next);
    }
    const std::optional<std::string> target = entries.lookUp(iri);
    const std::optional<std::string> file = target ? pathOfIri(*target) : std::nullopt;
    if (file && isRegularFile(*file)) {
      result.path = *file;
      return true;
    }
    result.tried.push_back(path + (file     ? " (it names " + *file + ", which is missing)"
                                   : target ? " (it names <" + *target + ">, which is not a local file)"
                                            : " (no entry)"));
  }
  return false;
}

bool ImportFinder::holds(const std::string& path, const std::string& iri) {
  const auto [header, isNew] = headers_.try_emplace(path);
  if (isNew) header->second = readHeader_(path);
  return std::ranges::any_of(header->second,
                             [&](const std::string& own) { return sameOntologyIri(own, iri); });
}

ImportFinder::Result ImportFinder::find(const std::string& iri, const std::vector<std::string>& importers) {
  std::vector<std::string> folders;
  std::vector<std::string> catalogPaths = options_.catalogs;
  for (const std::filesystem::path importer : importers) {
    const std::string folder = importer.has_parent_path() ? importer.parent_path().string() : ".";
    if (std::ranges::find(folders, folder) != folders.end()) continue;
    folders.push_back(folder);
    catalogPaths.push_back((importer.parent_path() / "catalog-v001.xml").string());
  }
  Result result;
  if (findInCatalogs(iri, catalogPaths, result) || importers.empty()) return result;
  if (const auto file = pathOfIri(resolveIri(iriOfPath(importers.front()), iri))) {
    if (isRegularFile(*file)) return {*file};
    result.tried.push_back(*file + " (no such file)");
  }
  const std::string_view bare = withoutFinalSeparator(iri);
  const std::string stem(withoutExtensions(bare.substr(bare.find_last_of("/:") + 1)));
  const Neighbours neighbours = neighboursOf(importers, folders, stem);
  for (const auto* paths : {&neighbours.named, &neighbours.others}) {
    for (const std::string& path : *paths) {
      if (holds(path, iri)) return {path};
    }
  }
  if (!neighbours.named.empty()) return {neighbours.named.front(), true};
  for (const std::string& folder : folders) {
    result.tried.push_back(folder);
    result.tried.back().append("/ (no file has this ontology IRI, or the name ").append(stem) += ')';
  }
  return result;
}

}  // namespace starframe::io
