#include "io/import_finder.hpp"

#include <array>

#include "io/iri.hpp"
#include "support/errors.hpp"
#include "support/id.hpp"

namespace starframe::io {
namespace {

constexpr std::array<std::string_view, 10> kOntologyExtensions{".owl", ".ofn", ".rdf", ".ttl", ".owx",
                                                               ".omn", ".obo", ".xml", ".nt",  ".n3"};
// Tuning: a larger file is opened only if its name fits the import.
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

bool nearlySameIri(std::string_view a, std::string_view b) {
  return !a.empty() && withoutFinalSeparator(a) == withoutFinalSeparator(b);
}

ImportFinder::ImportFinder(const LoadOptions& options, HeaderReader readHeader)
    : options_(options), readHeader_(std::move(readHeader)) {
  for (const std::string& path : options.catalogs) catalogs_[path].emplace(path, options_);
}

// Protégé leaves empty catalogs behind, so one that nobody asked for may be broken.
const Catalog* ImportFinder::catalog(const std::string& path) {
  const auto [entry, isNew] = catalogs_.try_emplace(path);
  std::optional<Catalog>& known = entry->second;
  try {
    if (isNew && isRegularFile(path)) known.emplace(path, options_);
  } catch (const InputError& error) {
    if (options_.warn) options_.warn(std::string(error.what()) + "; going on without this catalog");
  }
  return known ? &*known : nullptr;
}

bool ImportFinder::findInCatalogs(const std::string& iri, std::vector<std::string> paths, Result& result) {
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::string path = paths[i];
    const Catalog* entries = catalog(path);
    if (entries == nullptr) {
      result.tried.push_back(path + (isRegularFile(path) ? " (unreadable)" : " (no such file)"));
      continue;
    }
    for (const std::string& next : entries->next()) {
      if (std::ranges::find(paths, next) == paths.end()) paths.push_back(next);
    }
    const std::optional<std::string> target = entries->lookUp(iri);
    const std::optional<std::string> file = target ? pathOfIri(*target) : std::nullopt;
    if (file && isRegularFile(*file)) {
      result.path = *file;
      return true;
    }
    if (file) result.doubts.push_back(path + " names " + *file + ", which is missing");
    result.tried.push_back(path + (file     ? " (it names " + *file + ", which is missing)"
                                   : target ? " (it names <" + *target + ">, which is not a local file)"
                                            : " (no entry)"));
  }
  return false;
}

const Header& ImportFinder::header(const std::string& path, bool headOnly) {
  const auto [entry, isNew] = headers_.try_emplace({path, headOnly});
  if (isNew) entry->second = readHeader_(path, headOnly);
  return entry->second;
}

void ImportFinder::findBeside(const std::string& iri, const std::vector<std::string>& importers,
                              const std::vector<std::string>& folders, Result& result) {
  const std::string_view bare = withoutFinalSeparator(iri);
  const std::string stem(withoutExtensions(bare.substr(bare.find_last_of("/:") + 1)));
  const Neighbours neighbours = neighboursOf(importers, folders, stem);
  std::vector<std::string> paths = neighbours.named;
  paths.insert(paths.end(), neighbours.others.begin(), neighbours.others.end());
  const auto fitOf = [&](const Header& found) {
    if (std::ranges::find(found.iris, iri) != found.iris.end()) return Fit::Exact;
    const auto near = [&](const std::string& own) { return nearlySameIri(own, iri); };
    return std::ranges::any_of(found.iris, near) ? Fit::NearlySameIri : Fit::None;
  };
  // A broken file that has the IRI is chosen if no sound one has, so that its fault is what is reported.
  bool broken = true;
  std::vector<std::string> copies;
  std::vector<std::string> unreadable;
  for (const std::string& path : paths) {
    const bool settled = result.fit == Fit::Exact && !broken;
    const Header& found = header(path, settled);
    const Fit fit = fitOf(found);
    if (fit == Fit::Exact) copies.push_back(path);
    if (!settled && found.iris.empty() && !found.fault.empty()) unreadable.push_back(found.fault);
    const bool better = fit < result.fit || (fit == result.fit && broken && found.fault.empty());
    if (settled || fit == Fit::None || !better) continue;
    result.path = path;
    result.fit = fit;
    broken = !found.fault.empty();
  }
  std::erase(copies, result.path);
  for (const std::string& copy : copies) result.doubts.push_back(copy + " has this IRI too");
  if (result.fit != Fit::None) return;
  if (!neighbours.named.empty()) {
    result.path = neighbours.named.front();
    result.fit = Fit::NameOnly;
    return;
  }
  for (const std::string& folder : folders)
    result.tried.push_back(
        std::string(folder).append("/ (no file has this ontology IRI, or the name ").append(stem) + ')');
  if (!unreadable.empty()) {
    result.tried.push_back("but " + std::to_string(unreadable.size()) +
                           " file(s) there could not be read, such as " + unreadable.front());
  }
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
  if (findInCatalogs(iri, catalogPaths, result)) result.fit = Fit::Exact;
  if (result.fit == Fit::Exact) return result;
  if (const auto file =
          importers.empty() ? std::nullopt : pathOfIri(resolveIri(iriOfPath(importers.front()), iri))) {
    if (isRegularFile(*file)) return {*file, Fit::Exact, {}, result.doubts};
    result.tried.push_back(*file + " (no such file)");
  }
  findBeside(iri, importers, folders, result);
  const std::string bare(withoutFinalSeparator(iri));
  for (const std::string& variant : {bare, bare + '#', bare + '/'}) {
    Result mapped;
    if (result.fit > Fit::NearlySameIri && variant != iri && findInCatalogs(variant, catalogPaths, mapped))
      return {mapped.path, Fit::NearlySameIri, {}, result.doubts};
  }
  return result;
}

}  // namespace starframe::io
