// Which constructs a knowledge base uses, by the polarity in which they occur.
#pragma once

#include "syntax/knowledge_base.hpp"

namespace starframe {

struct Features {
  bool closure = false;
  bool eventualities = false;  // some ∃Q⁺.C may have to be made true
  bool nominals = false;       // some {o} may have to be made true; plain assertions do not count
  bool inverses = false;
  bool counting = false;
  bool self = false;
  bool chains = false;  // other than transitivity
  bool transitivity = false;
  bool hierarchy = false;
  bool data = false;

  // With all four, no complete procedure is known.
  bool undecided() const { return eventualities && nominals && inverses && counting; }
};

Features featuresOf(const KnowledgeBase& kb);

}  // namespace starframe
