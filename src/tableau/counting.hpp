// The rules for ≤n R.C: choose, merge, and the introduction of nominals.
//
// A neighbour *may count* unless it has ¬C in its label. The restriction is met when at most n neighbours
// may count, so C is decided for no more of them than is needed.
#pragma once

#include <map>

#include "tableau/arithmetic.hpp"

namespace starframe::tableau {

class Counting {
 public:
  explicit Counting(Forest& forest) : forest_(forest), rules_(forest.rules()), arithmetic_(forest) {}

  // Takes one step towards meeting the node's ≤ restrictions. False if they are met.
  bool apply(NodeId id);
  // Makes merges that a ≤1 restriction of the node forces, if there are any. Precondition: all nodes are
  // roots.
  void mergeForced(NodeId id);

 private:
  struct Neighbour {
    NodeId node;
    FactId edge;
    FactId member;  // it is in C, if that is known
  };

  // Those that may count among so many of a node's arcs. Until something is undone, no other of them will.
  struct Gathered {
    std::size_t arcs = 0;
    std::vector<Neighbour> neighbours;
  };
  // The nodes that are next to get `guess`, as long as the search has only gone forward by these decisions.
  struct Choices {
    std::vector<NodeId> nodes;
    Concept guess;
    std::uint32_t level = 0;
    std::uint64_t levelsOpened = 0;
  };

  bool enforce(NodeId id, Node::Entry restriction);
  void gather(NodeId id, Node::Entry restriction);
  bool choose(std::vector<NodeId> nodes, Concept filler);
  bool chooseNext();
  void mergeAll(NodeId id, FactId restriction);
  void mergeTwo(NodeId id, FactId restriction, std::uint64_t bound);
  void introduceNominal(NodeId id, Node::Entry restriction, const Neighbour& stray);
  NodeId nominalOf(FactId restriction, std::uint64_t number);

  Forest& forest_;
  const Rules& rules_;
  Arithmetic arithmetic_;
  std::vector<Neighbour> neighbours_;
  std::map<FactId, Gathered> gathered_;  // for the restrictions of nodes with many arcs
  std::uint64_t levelsUndone_ = 0;
  Choices choices_;
  IdVector<NodeId, std::uint64_t> stamps_;
  std::uint64_t stamp_ = 0;
  // The roots that were made for a restriction at a root, with their serials.
  std::map<std::pair<FactId, std::uint64_t>, std::pair<NodeId, std::uint64_t>> nominals_;
};

}  // namespace starframe::tableau
