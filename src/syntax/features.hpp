// Which constructs a knowledge base uses, by the polarity in which they occur.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

struct Features {
  bool closure = false;        // there is a defined role
  bool goals = false;          // one may have to be made to hold, as by ∃Q⁺.C
  bool eventualities = false;  // some paths must end: there are goals, or a well-founded role
  bool nominals = false;       // some {o} may have to be made true; plain assertions do not count
  bool inverses = false;
  bool counting = false;
  bool self = false;
  bool chains = false;  // other than transitivity
  bool transitivity = false;
  bool hierarchy = false;
  bool data = false;
  bool paths = false;  // a defined role other than a closure
  bool acyclicity = false;
  bool idleMoves = false;  // of a well-founded role; see syntax/well_founded.hpp

  // With all four, no complete procedure is known. Idle moves are followed only so far.
  bool undecided() const {
    return idleMoves || ((eventualities || acyclicity) && nominals && inverses && counting);
  }
};

Features featuresOf(const KnowledgeBase& kb);
// The concepts that an axiom may ask to be made true, each once.
std::vector<Concept> requiredConcepts(const KnowledgeBase& kb);

}  // namespace starframe
