// starframe._native.mirror
#include "starframe/mirror.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <iterator>

#include "call.hpp"

namespace starframe::bindings {
namespace {

nb::object mirror(const Call& call, const std::vector<nb::bytes>& sources, const nb::bytes& folder,
                  const std::vector<nb::bytes>& catalogs, std::optional<std::size_t> megabytes) {
  ProgressBoard board;
  api::MirrorOptions options{.progress = board.poster()};
  options.megabytes = megabytes.value_or(options.megabytes);
  std::vector<std::string> names;
  std::ranges::transform(sources, std::back_inserter(names), textOf);
  std::ranges::transform(catalogs, std::back_inserter(options.catalogs), textOf);
  const std::string path = textOf(folder);
  const api::Mirror result = call.run([&] { return api::mirror(names, path, options, call.budget); }, &board);
  return tupleOf(result.imports, [](const api::Mirror::Import& import) {
    return nb::make_tuple(toPython(import.iri), nb::bytes(import.path.data(), import.path.size()),
                          toPython(import.fault));
  });
}

}  // namespace

void bindMirror(nb::module_& module) {
  module.def("mirror", &mirror, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace starframe::bindings
