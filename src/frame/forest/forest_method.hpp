// Builds forests under a growing core, until the checker accepts one or there is none.
#pragma once

#include "frame/forest/core_growth.hpp"
#include "frame/forest/nominal_loops.hpp"
#include "syntax/ontology.hpp"

namespace starframe {

// It decides all input that lacks nominals, inverses or counting.
class ForestMethod {
 public:
  enum class Goals : std::uint8_t { ByPaths, AloneFirst };

  // `kb` is the normal form of `ontology`.
  ForestMethod(const Ontology& ontology, const KnowledgeBase& kb, Goals goals, const Budget& budget,
               Trace trace = {});

  const Features& features() const { return encoder_.features(); }

  // Builds one forest. Unknown if the checker rejects it.
  EngineResult attempt(const EngineContext& context);
  // Goes on from the last attempt, if there was one.
  EngineResult decide(const EngineContext& context);

 private:
  bool followMoreIdleMoves();

  const Ontology& ontology_;
  const KnowledgeBase& kb_;
  Encoder encoder_;
  ForestNarrator narrator_;
  NominalLoops loops_;
  CoreGrowth growth_;
  std::optional<Forest> rejected_;
  std::string complaint_;
  unsigned idle_ = 1;  // so many idle moves of a well-founded role are followed
};

}  // namespace starframe
