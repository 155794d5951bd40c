// The inferences that an edit gains and loses, and the changed axioms behind each.
#pragma once

#include "explain/inferences.hpp"

namespace starframe {

// An axiom that only one of two ontologies has.
struct Edit {
  Axiom axiom;
  bool ofOwn =
      true;  // the one that has the inference has it. Only a closed property gains by losing an axiom
};

// What one ontology entails and the other does not.
struct Surplus {
  struct Traced {
    Inference inference;
    std::vector<Edit> edits;  // with the axioms that both have, these suffice, and none can be left out
  };
  std::vector<Inference> all;
  std::vector<Traced> direct;  // the others follow from these and from what both entail
};

struct OntologyDifference {
  bool bothInconsistent = false;
  Surplus gained;
  Surplus lost;
  StopReason stop;  // why some edits may be more than are needed
};

// The two share their terms. Without `traced`, no inference has edits. Throws Interrupted if either hierarchy
// is not decided.
OntologyDifference differenceBetween(PreparedOntology& before, PreparedOntology& after, bool traced,
                                     const Job& job);

}  // namespace starframe
