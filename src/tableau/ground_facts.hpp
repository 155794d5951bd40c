// What the tableau derives from the assertions without any choice.
#pragma once

#include <utility>
#include <vector>

#include "model/verdict.hpp"
#include "syntax/knowledge_base.hpp"

namespace starframe {

using GroundNode = Id<struct GroundNodeTag>;

// Every model has elements for the nodes of which all this is true. Two nodes may be one element.
struct GroundFacts {
  struct Edge {
    Term property;
    GroundNode from;
    GroundNode to;
  };
  struct Value {
    Term property;
    GroundNode node;
    Term literal;
  };

  std::size_t nodes = 0;
  std::vector<std::pair<Term, GroundNode>> individuals;
  std::vector<std::pair<GroundNode, GroundNode>> equalities;
  std::vector<Edge> edges;
  std::vector<Value> values;
  StopReason stop;  // why there may be more
};

// If the tableau is interrupted, what it has so far. Precondition: `kb` is consistent, and is one that
// decideByTableau takes.
GroundFacts groundFactsOf(const KnowledgeBase& kb, const Budget& budget, Statistics& statistics);

}  // namespace starframe
