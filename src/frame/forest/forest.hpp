// Builds a forest of star-types under the core, or proves that the theory has no model.
#pragma once

#include "clauses/theory.hpp"
#include "frame/forest/core.hpp"
#include "frame/trace/forest_narrator.hpp"
#include "model/verdict.hpp"

namespace starframe {

// It satisfies the theory, but for two things that the nominals may object to: their limits take no account
// of the rays that end in them, and a witness path may come back to one.
struct Forest {
  struct Arrival {
    ElementId source;
    Individual nominal;
    LinkType link;
  };

  Frame frame;
  Core core;
  std::vector<Arrival> arrivals;  // the rays that end in nominals
};

// Always ends. Nothing means that the theory has no model of any shape.
std::optional<Forest> buildForest(const KnowledgeBase& kb, const Theory& theory, const EngineContext& context,
                                  const ForestNarrator& narrator);

}  // namespace starframe
