// One call from Python into the library.
#pragma once

#include <nanobind/nanobind.h>

#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "common/supervise.hpp"
#include "convert.hpp"
#include "starframe/starframe.hpp"

namespace starframe::bindings {

// Keeps the warnings about an ontology's input until Python takes them. Copies of the ontology share it.
class Warnings {
 public:
  void add(const std::string& warning) {
    const std::lock_guard lock(mutex_);
    waiting_.push_back(warning);
  }
  std::vector<std::string> take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(waiting_, {});
  }

 private:
  std::mutex mutex_;
  std::vector<std::string> waiting_;
};

struct OntologyHandle {
  api::Ontology ontology;
  std::shared_ptr<Warnings> warnings;
};

struct Call {
  api::Budget budget;
  nb::object progress;  // a function or None
  std::optional<std::size_t> megabytes;

  // Runs the job without the GIL. Meanwhile this thread runs Python's signal handlers, so Ctrl-C stops it.
  template <class Job>
  auto run(const Job& job, ProgressBoard* board = nullptr) const {
    const nb::gil_scoped_release release;
    return supervised(budget, job, [&] {
      const nb::gil_scoped_acquire acquire;
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
      if (board == nullptr || progress.is_none()) return;
      if (const auto latest = board->take()) progress(toPython(latest->task), latest->done, latest->total);
    });
  }
};

// Texts come as bytes, which can also hold any file name.
inline std::string textOf(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

void bindOntology(nb::module_& module);
void bindContents(nb::module_& module);
void bindMirror(nb::module_& module);
void bindReasoner(nb::module_& module);

}  // namespace starframe::bindings
