// Which constructs a knowledge base uses, by the polarity in which they occur.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

struct Features {
  bool closure = false;        // there is a defined role
  bool eventualities = false;  // one may have to be made to hold, as by ∃Q⁺.C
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

  // With all four, no complete procedure is known.
  bool undecided() const { return (eventualities || acyclicity) && nominals && inverses && counting; }
};

Features featuresOf(const KnowledgeBase& kb);
// The concepts that an axiom may ask to be made true, each once.
std::vector<Concept> requiredConcepts(const KnowledgeBase& kb);

}  // namespace starframe
