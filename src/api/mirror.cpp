#include "starframe/mirror.hpp"

#include "api/access.hpp"
#include "io/mirror/mirror.hpp"

namespace starframe::api {

Mirror mirror(const std::vector<std::string>& sources, const std::string& folder,
              const MirrorOptions& options, const Budget& budget) {
  const io::MirrorSettings settings{folder,
                                    options.catalogs,
                                    {options.megabytes, options.seconds, options.redirects},
                                    options.documents,
                                    options.progress};
  Mirror result;
  std::vector<io::MirroredImport> imports;
  guarded([&] { result.catalog = io::mirrorImports(sources, settings, Access::of(budget), imports); });
  for (const auto& [iri, path, url, fault] : imports) result.imports.push_back({iri, path, url, fault});
  return result;
}

}  // namespace starframe::api
