// Witness paths that come back to a nominal by rays, where the core does not see them.
#pragma once

#include "clauses/encoder.hpp"
#include "frame/forest/core.hpp"
#include "frame/trace/forest_narrator.hpp"
#include "model/verdict.hpp"

namespace starframe {

class NominalLoops {
 public:
  NominalLoops(const KnowledgeBase& kb, Encoder& encoder, const ForestNarrator& narrator)
      : kb_(kb), encoder_(encoder), narrator_(narrator) {}

  // Extends the theory against the loops that a forest with this core may have. False if it can have none.
  bool forbid(const Core& core, const EngineContext& context);

 private:
  void learnTraps(const std::vector<std::pair<Phase, Individual>>& starts, const EngineContext& context);

  const KnowledgeBase& kb_;
  Encoder& encoder_;
  const ForestNarrator& narrator_;
  std::optional<Theory> plain_;  // with nominals read as classes
  std::set<std::pair<Phase, Individual>> asked_;
};

}  // namespace starframe
