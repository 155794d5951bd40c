#include "inputs.hpp"

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <set>

namespace starframe::cli::compare {
namespace {

bool isNamedLikeOntology(const std::filesystem::path& path) {
  static const std::set<std::string> extensions{".ofn", ".owl", ".owx", ".rdf", ".xml",
                                                ".ttl", ".nt",  ".omn", ".obo"};
  const std::filesystem::path name = path.extension() == ".gz" ? path.stem() : path.filename();
  return extensions.contains(name.extension()) && !name.string().starts_with("catalog-") &&
         !name.string().starts_with('.');
}

}  // namespace

std::vector<std::string> filesOf(const std::vector<std::string>& paths) {
  namespace fs = std::filesystem;
  std::set<std::string> files;
  for (const std::string& path : paths) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    bool found = fs::is_regular_file(status);
    if (found) files.insert(fs::path(path).lexically_normal());
    if (fs::is_directory(status)) {
      for (fs::recursive_directory_iterator entry(path, error), end; entry != end; entry.increment(error)) {
        if (std::error_code ignored; !entry->is_regular_file(ignored) || !isNamedLikeOntology(entry->path()))
          continue;
        files.insert(entry->path().lexically_normal());
        found = true;
      }
    }
    if (error) throw api::InputError(path + ": cannot read: " + error.message());
    if (!found) {
      throw api::InputError(path + (fs::is_directory(status)
                                        ? ": no file in this folder has the extension of an ontology"
                                        : ": each run reads its input anew, so it must be a regular file"));
    }
  }
  return {files.begin(), files.end()};
}

Input inputOf(const std::string& file, const Arguments& arguments) {
  std::ifstream bytes(file, std::ios::binary);
  Input input{validText(file), digestOf(bytes), {}, arguments.comparison.task};
  for (const std::string& closure : arguments.closures) input.options.push_back("--closure=" + closure);
  for (const std::string& closed : arguments.closed) input.options.push_back("--closed=" + closed);
  for (const std::string& acyclic : arguments.acyclic) input.options.push_back("--acyclic=" + acyclic);
  for (const std::string& path : arguments.wellFounded) input.options.push_back("--well-founded=" + path);
  if (arguments.asTransitive) input.options.emplace_back("--as-transitive");
  for (const std::string& catalog : arguments.loading.catalogs)
    input.options.push_back("--catalog=" + catalog);
  if (arguments.loading.ignoreImports) input.options.emplace_back("--ignore-imports");
  if (arguments.ignoreUnsupported) input.options.emplace_back("--ignore-unsupported");
  if (arguments.elProfile) input.options.emplace_back("--profile=EL");
  if (arguments.loading.strict) input.options.emplace_back("--strict");
  return input;
}

}  // namespace starframe::cli::compare
