// Answers many questions of the form "can these individuals have these literals?" about one theory.
#pragma once

#include <memory>
#include <optional>

#include "frame/forest/core.hpp"
#include "model/verdict.hpp"

namespace starframe {

class ForestBuilder;

// Lemmas and star-types are kept from one question to the next.
class ForestOracle {
 public:
  ForestOracle(const KnowledgeBase& kb, const Theory& theory, const EngineContext& context);
  ~ForestOracle();

  // The core of a forest in which the premises hold. Nothing proves that they hold in no model.
  std::optional<Core> ask(const Premises& premises);
  // False proves the same, by unit propagation alone.
  bool admits(const Premises& premises);
  // After a failure: those of its facts that were needed.
  std::vector<Theory::Fact> culprits() const;

 private:
  std::unique_ptr<ForestBuilder> builder_;
};

}  // namespace starframe
