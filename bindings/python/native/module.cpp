// The module starframe._native, which _native.pyi describes. The package's Python code is its only client.
#include <nanobind/nanobind.h>
#include <nanobind/stl/optional.h>

#include <exception>
#include <optional>
#include <sstream>

#include "call.hpp"

namespace starframe::bindings {
namespace {

void raiseAs(const char* name, const api::Error& error) {
  const nb::object type = nb::module_::import_("starframe.errors").attr(name);
  PyErr_SetObject(type.ptr(), toPython(error.what()).ptr());
}

void translate(const std::exception_ptr& failure, void* /*payload*/) {
  try {
    std::rethrow_exception(failure);
  } catch (const api::InputError& error) {
    raiseAs("InputError", error);
  } catch (const api::Interrupted& stop) {
    raiseAs("UndecidedError", stop);
  } catch (const api::Error& error) {
    raiseAs("InternalError", error);
  }
}

auto modelWriter(void (api::Model::*write)(std::ostream&) const) {
  return [write](const api::Model& model) {
    std::ostringstream out;
    Call().run([&] { (model.*write)(out); });
    return toPython(out.view());
  };
}

void bindBasics(nb::module_& module) {
  module.attr("version") = toPython(api::version());
  nb::register_exception_translator(translate);

  nb::class_<Call>(module, "Call")
      .def(
          "__init__",
          [](Call* call, std::optional<double> seconds, std::optional<std::size_t> megabytes,
             nb::object progress) {
            new (call) Call{api::Budget({seconds, megabytes}), std::move(progress), megabytes};
          },
          nb::arg().none(), nb::arg().none(), nb::arg().none())
      .def("cancel", [](const Call& call) { call.budget.cancel(); });

  nb::class_<api::Document>(module, "Document")
      .def_static("file", [](const nb::bytes& path) { return api::Document::file(textOf(path)); })
      .def_static("axioms", [](const nb::bytes& text) { return api::Document::axioms(textOf(text)); })
      .def_static("text", [](const nb::bytes& text) { return api::Document::text(textOf(text)); });

  nb::class_<api::Model>(module, "Model")
      .def("json", modelWriter(&api::Model::writeJson))
      .def("graphviz", modelWriter(&api::Model::writeGraphviz))
      .def("text", modelWriter(&api::Model::writeText));
}

}  // namespace
}  // namespace starframe::bindings

NB_MODULE(_native, module) {
  // A daemon thread may still hold a reasoner when Python ends.
  nanobind::set_leak_warnings(false);
  starframe::bindings::bindBasics(module);
  starframe::bindings::bindOntology(module);
  starframe::bindings::bindContents(module);
  starframe::bindings::bindMirror(module);
  starframe::bindings::bindReasoner(module);
}
