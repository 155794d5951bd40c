// Extends a theory so that a forest which the checker rejected does not come back.
#pragma once

#include <set>

#include "clauses/encoder.hpp"
#include "frame/forest/forest.hpp"

namespace starframe {

// Each step gives names to elements that every model has, or adds what follows from the axioms. So a model
// of the knowledge base extends to one of the theory after any number of steps.
class CoreGrowth {
 public:
  CoreGrowth(Encoder& encoder, const ForestNarrator& narrator);

  // False if the forest gives no cause to. With `alreadyGrown` it will not come back anyway, which makes some
  // names needless.
  bool grow(const Forest& forest, bool alreadyGrown);

 private:
  bool isCounted(Role role) const;
  void reversePathsToNominals(const Core& core);
  void namePredecessors(Individual nominal, LimitId id);
  void reversePath(Individual start, EventualityId id, bool instead);
  void nameWitnesses(const Core& core, Individual element);
  Individual addIndividual(Individual origin);

  Encoder& encoder_;
  const Theory& theory_;
  const ForestNarrator& narrator_;
  std::size_t ownEventualities_;
  std::vector<Limit> ownLimits_;
  std::size_t rounds_ = 0;
  IdVector<Individual, std::size_t> generation_;  // 0 for the ontology's own
  std::set<std::pair<Individual, Atom>> done_;
};

}  // namespace starframe
