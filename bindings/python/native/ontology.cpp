// starframe._native.Ontology
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <sstream>

#include "call.hpp"

namespace starframe::bindings {
namespace {

std::vector<std::string> textsOf(const std::vector<nb::bytes>& list) {
  std::vector<std::string> texts;
  std::ranges::transform(list, std::back_inserter(texts), textOf);
  return texts;
}

// From the text if there is one, else from the files.
OntologyHandle read(const Call& call, const std::vector<nb::bytes>& paths,
                    const std::optional<nb::bytes>& text, const std::vector<nb::bytes>& catalogs,
                    bool ignoreImports, bool strict) {
  const auto warnings = std::make_shared<Warnings>();
  const api::LoadOptions options{.catalogs = textsOf(catalogs),
                                 .ignoreImports = ignoreImports,
                                 .warn = [warnings](const std::string& warning) { warnings->add(warning); },
                                 .strict = strict};
  if (text) {
    const std::string_view content(text->c_str(), text->size());
    return {call.run([&] { return api::Ontology::parse(content, options, call.budget); }), warnings};
  }
  const std::vector<std::string> files = textsOf(paths);
  return {call.run([&] { return api::Ontology::load(files, options, call.budget); }), warnings};
}

nb::object write(const OntologyHandle& self, const Call& call, const std::string& syntaxName,
                 bool keepImports) {
  const std::optional<api::Syntax> syntax = api::syntaxNamed(syntaxName);
  if (!syntax) throw api::InputError("no syntax is called '" + syntaxName + "'");
  std::ostringstream out;
  call.run([&] { self.ontology.write(out, {.syntax = *syntax, .keepImports = keepImports}, call.budget); });
  return toPython(out.view());
}

OntologyHandle extract(const OntologyHandle& self, const Call& call, const std::vector<std::string>& terms,
                       const api::ExtractOptions& options) {
  return {call.run([&] { return api::extractModule(self.ontology, terms, options, call.budget); }),
          self.warnings};
}

void bindExtractOptions(nb::module_& module) {
  using Options = api::ExtractOptions;
  nb::enum_<Options::Method>(module, "Method")
      .value("star", Options::Method::Star)
      .value("bottom", Options::Method::Bottom)
      .value("bot", Options::Method::Bottom)
      .value("top", Options::Method::Top)
      .value("mireot", Options::Method::Mireot);
  nb::enum_<Options::Individuals>(module, "Individuals")
      .value("include", Options::Individuals::Include)
      .value("minimal", Options::Individuals::Minimal)
      .value("definitions", Options::Individuals::Definitions)
      .value("exclude", Options::Individuals::Exclude);
  nb::class_<Options>(module, "ExtractOptions")
      .def(nb::init<Options::Method, bool, Options::Individuals, bool, bool, std::vector<std::string>,
                    std::vector<std::string>, std::string>());
}

}  // namespace

void bindOntology(nb::module_& module) {
  bindExtractOptions(module);
  using Self = OntologyHandle;
  nb::class_<Self>(module, "Ontology")
      .def_static("read", read, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg())
      .def("copy", [](const Self& self, const Call& call) { return call.run([&] { return self; }); })
      .def("warnings", [](Self& self) { return toPython(self.warnings->take()); })
      .def("set_prefix", [](Self& self, const std::string& name,
                            const std::string& iri) { self.ontology.setPrefix(name, iri); })
      .def("add",
           [](Self& self, const Call& call, const api::Document& document) {
             call.run([&] { self.ontology.add(document, call.budget); });
           })
      .def("add_closure",
           [](Self& self, const Call& call, const std::string& closure, const std::string& base) {
             call.run([&] { self.ontology.addClosure(closure, base); });
           })
      .def("add_closed",
           [](Self& self, const Call& call, const std::string& property) {
             call.run([&] { self.ontology.addClosed(property); });
           })
      .def("add_acyclic",
           [](Self& self, const Call& call, const std::string& property) {
             call.run([&] { self.ontology.addAcyclic(property); });
           })
      .def("add_well_founded",
           [](Self& self, const Call& call, const std::string& path) {
             call.run([&] { self.ontology.addWellFounded(path); });
           })
      .def("drop_unsupported",
           [](Self& self, const Call& call) {
             return toPython(call.run([&] { return self.ontology.dropUnsupported(call.budget); }));
           })
      .def("restrict_to_el",
           [](Self& self, const Call& call) {
             return toPython(call.run([&] { return self.ontology.restrictToEl(call.budget); }));
           })
      .def("summary",
           [](const Self& self, const Call& call) {
             return toPython(call.run([&] { return self.ontology.summary(call.budget); }));
           })
      .def("write", write)
      .def("extract", extract);
}

}  // namespace starframe::bindings
