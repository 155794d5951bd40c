// A changing set of cubes, searched for one that a link contains.
#pragma once

#include <span>

#include "clauses/lit.hpp"

namespace starframe {

using CubeId = Id<struct CubeTag>;

// A trie over sorted literals.
class CubeIndex {
 public:
  void insert(std::span<const Lit> cube, CubeId id) { nodes_[walk(cube)].cubes.push_back(id); }
  void erase(std::span<const Lit> cube, CubeId id) { std::erase(nodes_[walk(cube)].cubes, id); }
  // Invalid if there is none.
  CubeId subsetOf(std::span<const Lit> literals) const;

 private:
  using NodeId = Id<struct CubeNodeTag>;
  struct Node {
    std::vector<std::pair<Lit, NodeId>> children;
    std::vector<CubeId> cubes;
  };

  NodeId walk(std::span<const Lit> cube);

  IdVector<NodeId, Node> nodes_ = IdVector<NodeId, Node>(1);
};

}  // namespace starframe
