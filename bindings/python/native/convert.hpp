// The library's results as Python values: the dataclasses of results.py, and tuples of them.
#pragma once

#include <nanobind/nanobind.h>

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "starframe/starframe.hpp"

namespace starframe::bindings {

namespace nb = nanobind;

// A result takes several times its size as Python objects. While this lives, making them obeys the limit on
// memory, and Ctrl-C. It has no time limit, so that the part of a result that a time-out leaves is handed
// over.
class Conversion {
 public:
  explicit Conversion(std::optional<std::size_t> megabytes);
  Conversion(const Conversion&) = delete;
  Conversion& operator=(const Conversion&) = delete;
  ~Conversion();

  // For each item that this thread makes. Throws api::Interrupted or nb::python_error.
  static void step();

 private:
  Conversion* outer_;
  std::optional<std::size_t> megabytes_;
  std::optional<api::Budget> budget_;  // it has a thread, so a small result goes without
  std::size_t steps_ = 0;
};

// Bytes that are not UTF-8, as in some file names, become replacement characters.
nb::object toPython(std::string_view text);
nb::object toPython(std::size_t number);
// True, False or None.
nb::object toPython(api::Answer answer);
nb::object toPython(const std::map<std::string, std::size_t>& counts);

nb::object toPython(const api::Entity& entity);
nb::object toPython(const api::Literal& literal);
nb::object toPython(const api::Statement& statement);
nb::object toPython(const api::Unsupported& unsupported);
nb::object toPython(const api::Summary& summary);
nb::object toPython(const api::Model& model);
nb::object toPython(const api::OpenQuestion& question);
nb::object toPython(const api::Hierarchy::Node& node);
nb::object toPython(const api::Realization::Entry& entry);
nb::object toPython(const api::Matches& matches);
nb::object toPython(const api::Coherence::Unsatisfiable& unsatisfiable);
nb::object toPython(const api::ReasoningStep& step);
nb::object toPython(const api::Justification& justification);
// Precondition: it has a text.
nb::object toPython(const api::ProofResult& proof);
nb::object toPython(const api::Repair& repair);
nb::object toPython(const api::Explanation::RootCause& cause);
nb::object toPython(const api::Loops::Loop& loop);
nb::object toPython(const api::Difference::Change& change);
nb::object toPython(const api::Difference::Pair& pair);
nb::object toPython(const api::Audit::Change& change);
nb::object toPython(const api::Audit::Reading& reading);
nb::object toPython(const api::Audit::Loop& loop);
nb::object toPython(const api::Audit& audit);
nb::object toPython(const api::StarType::Ray& ray);
nb::object toPython(const api::StarType& starType);
// The facts that are known to follow.
nb::object toPython(const api::Facts& facts);

template <class Item>
nb::object toPython(const std::optional<Item>& item) {
  return item ? toPython(*item) : nb::none();
}

template <class Item, class Convert>
nb::object tupleOf(const std::vector<Item>& items, const Convert& convert) {
  nb::object tuple = nb::steal(PyTuple_New(static_cast<Py_ssize_t>(items.size())));
  if (!tuple.is_valid()) throw nb::python_error();
  for (std::size_t i = 0; i < items.size(); ++i) {
    Conversion::step();
    PyTuple_SetItem(tuple.ptr(), static_cast<Py_ssize_t>(i), convert(items[i]).release().ptr());
  }
  return tuple;
}

template <class Item>
nb::object toPython(const std::vector<Item>& items) {
  return tupleOf(items, [](const Item& item) { return toPython(item); });
}

}  // namespace starframe::bindings
