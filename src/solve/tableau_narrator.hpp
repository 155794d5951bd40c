// Tells how the tableau builds or refutes its completion forest. docs/trace.md explains the lines.
#pragma once

#include "frame/trace/trace.hpp"
#include "syntax/ontology.hpp"
#include "tableau/watcher.hpp"

namespace starframe {

// Empty if the trace is not wanted. The ontology must outlive it.
tableau::Watcher tableauNarrator(const Ontology& ontology, const Trace& trace);

}  // namespace starframe
