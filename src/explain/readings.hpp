// The ways to read a transitive property as holding only along paths.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "explain/justify.hpp"
#include "solve/admission.hpp"

namespace starframe {

// A reading is wrong on its face if it closes a general property over a few special ones: that a farmer owns
// a barn does not make the barn a boat, though `ownsBoat` is all there is below `owns`.
enum class Readings { Plausible, All };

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
  bool implausible = false;     // its changes all rest on the domains and ranges of special properties
  std::string reason;           // why there may be more
};

// For each transitive property that has something below it: as the closure of each property directly below
// it, as closed, and as closed together with the derived properties below it. Of readings that say the same,
// there is one. Those that are outside the logic have their obstacles. A property is plausibly derived if it
// is transitive or has a chain.
std::vector<ClosureReading> possibleReadings(const Ontology& ontology, const KnowledgeBase& kb,
                                             Readings which, const Budget& budget);

// The axioms that make the reading have no source.
Ontology readAs(const Ontology& ontology, const ClosureReading& reading);

// The same without the domains and ranges of the properties strictly below the one that is read, and with its
// classes in the same order. Nothing if there are none, or if the base of a closure is not special.
std::optional<Ontology> readWithoutSpecialRanges(const Ontology& ontology, const ClosureReading& reading);

}  // namespace starframe
