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

  // Nothing if one element can satisfy all restrictions; else a small subset that it cannot. Throws
  // Interrupted if that depends on which values an undefined datatype has.
  std::optional<std::vector<Concept>> conflict(std::span<const Concept> restrictions);
  // Values that satisfy them, each once. Where there is a choice, different variants tend to choose
  // differently; the same restrictions in any order, with the same variant, give the same values.
  // Precondition: no conflict.
  std::vector<DataValue> values(std::span<const Concept> restrictions, std::uint32_t variant = 0);

  // For keys: the values that values(restrictions, variant) gives to `role`, sorted, each as the range of
  // that one value. Equal values have equal ranges, which only this solver understands.
  //
  // Give each individual a variant of its own. If two then share a filler v for each role P of a key,
  // branch: one of them gets ≤0 P.v for one such P, or both get ≥1 P.v for all and the key applies.
  // When no two share, values() with the same variants satisfies the key.
  std::vector<DataRange> fillers(std::span<const Concept> restrictions, DataRole role, std::uint32_t variant);

 private:
  struct Implementation;
  std::unique_ptr<Implementation> implementation_;
};

}  // namespace starframe
