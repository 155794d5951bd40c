#include "io/import_finder.hpp"

#include <array>

#include "io/iri.hpp"
#include "io/tuning.hpp"
#include "support/errors.hpp"
#include "support/id.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

constexpr std::array<std::string_view, 10> kOntologyExtensions{".owl", ".ofn", ".rdf", ".ttl", ".owx",
                                                               ".omn", ".obo", ".xml", ".nt",  ".n3"};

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

bool isAnyOfFiles(const std::string& path, const std::vector<std::string>& files) {
  std::error_code ignored;
  return std::ranges::any_of(
      files, [&](const std::string& file) { return std::filesystem::equivalent(path, file, ignored); });
}

template <class Index>
void appendMatches(const Index& index, std::string_view key, std::vector<std::string>& paths) {
  if (const auto found = index.find(key); found != index.end())
    paths.insert(paths.end(), found->second.begin(), found->second.end());
}

template <class Index>
void addToIndex(Index& index, const Header& header, const std::string& path) {
  for (const std::string& iri : header.iris) {
    if (!iri.empty()) index[std::string(withoutFinalSeparator(iri))].push_back(path);
  }
}

}  // namespace

std::string_view withoutFinalSeparator(std::string_view iri) {
  return iri.ends_with('#') || iri.ends_with('/') ? iri.substr(0, iri.size() - 1) : iri;
}

bool isBuiltInVocabulary(std::string_view name) {
  return std::ranges::any_of(std::array{iri::kOwl, iri::kRdf, iri::kRdfs}, [&](std::string_view space) {
    return withoutFinalSeparator(space) == withoutFinalSeparator(name);
  });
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
    // The catalogs that one refers to come right after it. Those that have been tried are left out.
    std::size_t place = i + 1;
    for (const std::string& next : entries->next()) {
      if (!isAnyOfFiles(next, {paths.begin(), paths.begin() + static_cast<std::ptrdiff_t>(place)}))
        paths.insert(paths.begin() + static_cast<std::ptrdiff_t>(place++), next);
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

const Header& ImportFinder::header(const std::string& path) {
  const auto [entry, isNew] = headers_.try_emplace(path);
  if (isNew) entry->second = readHeader_(path, false);
  return entry->second;
}

bool ImportFinder::isCatalog(const std::filesystem::path& path) const {
  if (path.extension() != ".xml") return false;
  return path.filename().string().starts_with("catalog-v") ||
         std::ranges::any_of(catalogs_, [&](const auto& known) {
           return known.second && isAnyOfFiles(path.string(), {known.first});
         });
}

ImportFinder::Folder& ImportFinder::folder(const std::string& path) {
  const auto [known, isNew] = folders_.try_emplace(path);
  Folder& files = known->second;
  if (!isNew) return files;
  std::error_code ignored;
  std::vector<std::filesystem::path> entries;
  for (const auto& entry : std::filesystem::directory_iterator(path, ignored)) {
    if (entry.is_regular_file(ignored)) entries.push_back(entry.path().lexically_normal());
  }
  std::ranges::sort(entries);
  for (const std::filesystem::path& entry : entries) {
    const std::string name = entry.filename().string();
    files.byStem[std::string(withoutExtensions(name))].push_back(entry.string());
    if (withoutExtensions(name) == name || isCatalog(entry)) continue;
    files.files.push_back(entry.string());
    addToIndex(files.byIriInHead, readHeader_(entry.string(), true), entry.string());
  }
  return files;
}

const ImportFinder::Index& ImportFinder::wholeIndex(Folder& files) {
  if (files.byIri) return *files.byIri;
  Index& index = files.byIri.emplace();
  std::error_code ignored;
  for (const std::string& path : files.files) {
    if (std::filesystem::file_size(path, ignored) > tuning::import_finder::kLargestProbedBytes) continue;
    const Header& found = header(path);
    addToIndex(index, found, path);
    if (found.iris.empty() && !found.fault.empty()) files.faults.push_back(found.fault);
  }
  return index;
}

// The first that fits best. A broken file that has the IRI is chosen if no sound one has, so that its fault
// is what is reported.
void ImportFinder::choose(const std::string& iri, std::vector<std::string> paths,
                          const std::vector<std::string>& importers, Result& result) {
  std::erase_if(paths, [&](const std::string& path) { return isAnyOfFiles(path, importers); });
  std::pair best{Fit::None, false};
  std::vector<std::string> copies;
  for (const std::string& path : paths) {
    const Header& found = header(path);
    const auto near = [&](const std::string& own) {
      return !own.empty() && withoutFinalSeparator(own) == withoutFinalSeparator(iri);
    };
    const Fit fit = std::ranges::find(found.iris, iri) != found.iris.end() ? Fit::Exact
                    : std::ranges::any_of(found.iris, near)                ? Fit::NearlySameIri
                                                                           : Fit::None;
    if (fit == Fit::Exact) copies.push_back(path);
    if (std::pair(fit, !found.fault.empty()) >= best) continue;
    best = {fit, !found.fault.empty()};
    result.path = path;
  }
  result.fit = best.first;
  sortUnique(copies);
  for (const std::string& copy : copies) {
    if (!isAnyOfFiles(copy, {result.path})) result.doubts.push_back(copy + " has this IRI too");
  }
}

void ImportFinder::findBeside(const std::string& iri, const std::vector<std::string>& importers,
                              const std::vector<std::string>& folders, Result& result) {
  const std::string_view bare = withoutFinalSeparator(iri);
  const std::string stem(withoutExtensions(bare.substr(bare.find_last_of("/:") + 1)));
  std::vector<std::string> named;
  for (const std::string& path : folders) appendMatches(folder(path).byStem, stem, named);
  std::erase_if(named, [&](const std::string& path) { return isAnyOfFiles(path, importers); });
  std::vector<std::string> paths = named;
  for (const std::string& path : folders) appendMatches(folder(path).byIriInHead, bare, paths);
  choose(iri, paths, importers, result);
  if (result.fit == Fit::Exact) return;
  for (const std::string& path : folders) appendMatches(wholeIndex(folder(path)), bare, paths);
  choose(iri, paths, importers, result);
  if (result.fit != Fit::None) return;
  if (!named.empty()) {
    result.path = named.front();
    result.fit = Fit::NameOnly;
    return;
  }
  for (const std::string& path : folders) {
    std::string& tried = result.tried.emplace_back(path);
    tried.append("/ (no file has this ontology IRI, or the name ").append(stem);
    const std::vector<std::string>& faults = folder(path).faults;
    if (!faults.empty())
      tried.append("; but " + std::to_string(faults.size()) + " could not be read, such as ")
          .append(faults.front());
    tried += ')';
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
