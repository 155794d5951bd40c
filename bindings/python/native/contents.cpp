// starframe._native's functions on the names and annotations of an ontology.
#include "starframe/contents.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "call.hpp"

namespace starframe::bindings {

void bindContents(nb::module_& module) {
  using Self = OntologyHandle;
  module.def("signature", [](const Self& self, const Call& call) {
    return call.run([&] { return api::signatureOf(self.ontology); });
  });
  module.def("prefixes", [](const Self& self) { return api::prefixesOf(self.ontology); });
  module.def("annotations", [](const Self& self, const Call& call, const std::string& predicate) {
    return tupleOf(call.run([&] { return api::annotationsOf(self.ontology, predicate); }),
                   [](const api::Annotation& each) {
                     return nb::make_tuple(toPython(each.subject),
                                           each.literal ? toPython(*each.literal) : toPython(each.node));
                   });
  });
  module.def(
      "skolemised", [](const Self& self, const Call& call, const std::string& space) -> std::optional<Self> {
        std::optional<api::Ontology> named = call.run([&] { return api::skolemised(self.ontology, space); });
        if (!named) return std::nullopt;
        return Self{std::move(*named), self.warnings};
      });
}

}  // namespace starframe::bindings
