// The ways to read a transitive property as holding only along paths.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "explain/justify.hpp"
#include "solve/admission.hpp"

namespace starframe {

struct ClosureReading {
  struct Change {
    std::vector<Term> classes;  // none: inconsistent. One: it is unsatisfiable. Two: a new subsumption.
    std::optional<Proof> proof;
  };

  Term property;
  Term base;                 // of a closure; else the property itself
  std::vector<Term> closed;  // or these are closed, the property first
  Role family;               // the same for properties that are equivalent or inverse to each other
  std::vector<Refusal> obstacles;
  std::vector<Change> changes;  // root causes first; of new subsumptions, those that the others follow from
  std::string reason;           // why there may be more
};

// For each transitive property that has something below it: as the closure of each property directly below
// it, as closed, and as closed together with the derived properties below it. Of readings that say the same,
// there is one. Those that are outside the logic have their obstacles.
std::vector<ClosureReading> possibleReadings(const Ontology& ontology, const KnowledgeBase& kb,
                                             const Budget& budget);

// The axioms that make the reading have no source.
Ontology readAs(const Ontology& ontology, const ClosureReading& reading);

}  // namespace starframe
