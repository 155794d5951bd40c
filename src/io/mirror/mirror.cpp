#include "io/mirror/mirror.hpp"

#include <deque>
#include <set>

#include "io/bytes.hpp"
#include "io/encoding.hpp"
#include "io/import_finder.hpp"
#include "io/iri.hpp"
#include "io/mirror/folder.hpp"
#include "io/readers.hpp"
#include "support/errors.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::io {
namespace {

class Mirror {
 public:
  Mirror(const MirrorSettings& settings, const Budget& budget, std::vector<MirroredImport>& imports)
      : settings_(settings),
        options_{.catalogs = settings.catalogs, .budget = &budget},
        finder_(options_, {}),
        imports_(imports) {}

  std::string run(std::span<const std::string> sources) {
    catalogs_ = settings_.catalogs;
    for (const std::string& source : sources) {
      if (isWebUrl(source)) {
        pending_.push_back({printableIri(source), printableIri(source), true});
        continue;
      }
      const Head head = headOf(readBytes(source, *options_.budget), displayName(source), iriOfPath(source));
      given_.insert(head.iris.begin(), head.iris.end());
      catalogs_.push_back(std::filesystem::path(source).replace_filename("catalog-v001.xml"));
      addLocal(head, source);
    }
    catalogs_.insert(catalogs_.begin(), folder_.emplace(settings_.folder, options_).catalogPath());
    for (; !pending_.empty(); pending_.pop_front()) {
      const Wanted& wanted = pending_.front();
      if (isBuiltInVocabulary(wanted.name) || given_.contains(wanted.name) ||
          !seen_.emplace(wanted.name, wanted.url).second)
        continue;
      try {
        follow(wanted);
      } catch (const InputError& error) {
        imports_.push_back({wanted.url, {}, {}, error.what()});
      }
    }
    return folder_->catalogPath();
  }

 private:
  struct Head {
    std::vector<std::string> iris;
    std::vector<std::string> imports;
  };
  // The two differ for a relative import.
  struct Wanted {
    std::string name;  // that the reader of the local copy asks for
    std::string url;
    bool remote;  // the network asks for it, so it may not name a file
  };

  Head headOf(std::string bytes, const std::string& name, const std::string& base) const {
    const std::vector<Prefix> standard{{"owl", std::string(iri::kOwl)},
                                       {"rdf", std::string(iri::kRdf)},
                                       {"rdfs", std::string(iri::kRdfs)},
                                       {"xsd", std::string(iri::kXsd)}};
    Ontology scratch;
    Document document(scratch, options_, name, base,
                      decode(unpack(std::move(bytes), name, *options_.budget), name, {}), standard);
    readDocument(document);
    Head head{{document.iri, document.versionIri}};
    for (const Import& import : document.imports) head.imports.push_back(import.iri);
    return head;
  }

  static bool isRelative(const std::string& name) { return !hasScheme(name) || name.starts_with("file:"); }

  void addLocal(const Head& head, const std::string& path) {
    for (const std::string& name : head.imports)
      pending_.push_back({name, resolveIri(iriOfPath(path), name), false});
  }

  std::optional<std::string> mapped(const std::string& name) {
    ImportFinder::Result found;
    return finder_.findInCatalogs(name, catalogs_, found) ? std::optional(found.path) : std::nullopt;
  }

  void follow(const Wanted& wanted) {
    const std::string url = wanted.url.substr(0, wanted.url.find('#'));
    const std::string own = folder_->pathFor(url);
    std::error_code failed;
    std::optional<std::string> local = mapped(wanted.name);
    const bool catalogued = local.has_value();
    if (!local && !wanted.remote) local = pathOfIri(wanted.url);
    if (local && !std::filesystem::equivalent(*local, own, failed)) {
      if (read_.insert(std::filesystem::weakly_canonical(*local, failed)).second)
        addLocal(headOf(readBytes(*local, *options_.budget), *local, iriOfPath(*local)), *local);
      if (catalogued) folder_->map(wanted.name, *local, "Mapped by another catalog");
      return imports_.push_back({wanted.url, *local, {}, {}});
    }
    const std::string from = read_.contains(own) || resume(own) ? "" : fetch(url, own);
    read_.insert(own);
    // The query of a redirect may hold a secret.
    const bool moved = !from.empty() && from != url;
    const std::string origin =
        "Downloaded from " + url + (moved ? " via " + from.substr(0, from.find('?')) : "");
    folder_->map(wanted.name, own, origin);
    // Java has one slash there.
    if (wanted.name.starts_with("file:///")) folder_->map("file:" + wanted.name.substr(7), own, origin);
    imports_.push_back({wanted.url, own, from, {}});
  }

  // Whether the copy of an earlier run will do. Only a download tells what a relative import is relative to.
  bool resume(const std::string& path) {
    std::error_code failed;
    if (!std::filesystem::is_regular_file(std::filesystem::symlink_status(path, failed))) return false;
    try {
      const Head head = headOf(readBytes(path, *options_.budget), path, iriOfPath(path));
      if (std::ranges::any_of(head.imports, isRelative)) return false;
      for (const std::string& name : head.imports) pending_.push_back({name, name, true});
      return true;
    } catch (const InputError&) {
      return false;
    }
  }

  // Returns the URL after redirects. Only what reads as an ontology is kept.
  std::string fetch(const std::string& url, const std::string& path) {
    if (++downloads_ > settings_.documents)
      throw InputError("the limit of " + std::to_string(settings_.documents) + " downloads is reached");
    const DownloadProgress progress = [&](std::uint64_t done, std::uint64_t total) {
      if (settings_.progress) settings_.progress(url, done, total);
    };
    const Download got = download(url, settings_.limits, progress, *options_.budget);
    const std::vector<std::string> names = headOf(got.bytes, url, iriOfPath(path)).imports;
    const std::vector<std::string> urls =
        std::ranges::any_of(names, isRelative) ? headOf(got.bytes, url, got.url).imports : names;
    folder_->store(path, got.bytes);
    for (std::size_t i = 0; i < std::min(names.size(), urls.size()); ++i)
      pending_.push_back({names[i], resolveIri(got.url, urls[i]), true});
    return printableIri(got.url);
  }

  const MirrorSettings& settings_;
  const LoadOptions options_;
  ImportFinder finder_;
  std::vector<MirroredImport>& imports_;
  std::optional<MirrorFolder> folder_;
  std::vector<std::string> catalogs_;
  std::deque<Wanted> pending_;
  std::set<std::string> given_;  // the IRIs of the local sources
  std::set<std::pair<std::string, std::string>> seen_;
  std::set<std::string> read_;  // the files whose imports are known
  std::size_t downloads_ = 0;
};

}  // namespace

std::string mirrorImports(std::span<const std::string> sources, const MirrorSettings& settings,
                          const Budget& budget, std::vector<MirroredImport>& imports) {
  return Mirror(settings, budget, imports).run(sources);
}

}  // namespace starframe::io
