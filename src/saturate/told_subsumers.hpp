// What the axioms say of a concept in so many words.
#pragma once

#include <unordered_map>

#include "support/budget.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

class ToldSubsumers {
 public:
  // The arguments must outlive it.
  ToldSubsumers(const KnowledgeBase& kb, const Budget& budget);

  // Concepts that subsume `c`, itself among them, sorted.
  std::vector<Concept> of(Concept c) const;

 private:
  void tell(Concept sub, Concept super);
  std::vector<Concept> reachedFrom(Concept c) const;

  const Concepts& concepts_;
  const Budget& budget_;
  std::unordered_multimap<Concept, Concept> supers_;  // of class names and their complements
  std::unordered_multimap<Individual, Concept> types_;
};

}  // namespace starframe
