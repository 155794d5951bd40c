// The named classes and individuals that stand in a relation to a class expression.
#pragma once

#include "solve/prepared.hpp"

namespace starframe {

struct MatchOptions {
  bool equivalents = false;
  bool superclasses = false;
  bool subclasses = false;
  bool instances = false;
  bool direct = false;
};

// The verdict is that of the ontology, or Unknown if some part that was asked for is not whole.
struct FoundMatches {
  using Group = std::vector<Term>;  // equivalent classes, owl:Thing and owl:Nothing among them

  Verdict verdict = Verdict::Unknown;
  StopReason reason;
  Verdict satisfiable = Verdict::Unknown;
  Group equivalents;
  std::vector<Group> superclasses;
  std::vector<Group> subclasses;
  std::vector<Term> instances;
  // Is the first in, or below, the second? An invalid one is any class.
  std::vector<std::pair<Term, Term>> open;
};

// Throws OutsideLogic.
FoundMatches findMatches(PreparedOntology& prepared, Term expression, const MatchOptions& options,
                         const Job& job);

}  // namespace starframe
