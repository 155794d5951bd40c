// An ontology with its inferences, for publishing.
#pragma once

#include <optional>

#include "questions/release/options.hpp"
#include "solve/prepared.hpp"

namespace starframe {

struct FoundRelease {
  // Either of these two forbids a release.
  std::vector<Term> emptyProperties;
  std::vector<std::vector<Term>> equivalences;

  std::optional<Ontology> ontology;
  std::vector<Axiom> added;
  std::vector<Axiom> removed;
  std::vector<Axiom> withheld;  // they follow, but cannot be stated
};

// Throws Interrupted if a question ends unknown, since a release is whole or is none.
// Precondition: `prepared` is classified, and coherent.
FoundRelease makeRelease(PreparedOntology& prepared, const ReleaseOptions& options, const Job& job);

}  // namespace starframe
