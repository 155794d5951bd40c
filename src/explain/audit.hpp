// What would change if transitive properties held only along paths, and where they run in circles.
#pragma once

#include "explain/loops.hpp"
#include "explain/readings.hpp"

namespace starframe {

// The verdict is that of the ontology as it stands, or Unknown if the audit was cut short. Only a consistent
// one has readings. With Consistent, `reason` tells why some reading is not decided.
struct ClosureAudit {
  Verdict verdict = Verdict::Unknown;
  StopReason reason;
  std::vector<ClosureReading> readings;
  std::vector<EdgeLoop> loops;
  std::vector<Term> unchecked;  // properties that have readings, and no decided one
};

// Explains up to `explained` changes of each reading.
ClosureAudit auditClosures(PreparedOntology& prepared, std::size_t explained, Readings which, const Job& job);

}  // namespace starframe
