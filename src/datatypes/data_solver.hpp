// Decides the data restrictions on one element, for every engine.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "datatypes/data_value.hpp"
#include "support/budget.hpp"
#include "syntax/concepts.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

// A restriction is a concept of kind DataAtLeast or DataAtMost. Keeps caches, so each thread has its own.
class DataSolver {
 public:
  // `concepts` is the knowledge base's own store or an extension of it. All three must outlive the solver.
  DataSolver(const KnowledgeBase& kb, const Concepts& concepts, const Budget& budget);
  ~DataSolver();

  // Nothing if one element can satisfy all restrictions; else a small subset that it cannot.
  std::optional<std::vector<Concept>> conflict(std::span<const Concept> restrictions);
  // Values that satisfy them. Precondition: no conflict.
  std::vector<DataValue> values(std::span<const Concept> restrictions);

 private:
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe
