// Whether the contexts of saturation describe a model.
#pragma once

#include "saturate/saturator.hpp"

namespace starframe {

struct Inspection {
  // The contexts have a model of the whole knowledge base, in which each individual is in just the classes of
  // its label.
  bool individualsHold = false;
  // If the knowledge base has any model, then for each other context that has been worked on and is
  // satisfiable it has one with an element that is in just the classes of the label.
  IdVector<ContextId, bool> doubtful;
};

Inspection inspect(const KnowledgeBase& kb, const HornRules& rules, Saturator& contexts,
                   const Budget& budget);

}  // namespace starframe
