// The reflexive and transitive closure of a small graph.
#pragma once

#include "support/id.hpp"

namespace starframe {

// For each vertex, the sorted vertices that it reaches, itself included.
template <class Vertex>
IdVector<Vertex, std::vector<Vertex>> reachable(const IdVector<Vertex, std::vector<Vertex>>& successors) {
  IdVector<Vertex, std::vector<Vertex>> result(successors.size());
  IdVector<Vertex, Vertex> seenFrom(successors.size());
  for (const Vertex start : successors.ids()) {
    std::vector<Vertex>& reached = result[start];
    reached.push_back(start);
    seenFrom[start] = start;
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const Vertex next : successors[reached[i]]) {
        if (seenFrom[next] == start) continue;
        seenFrom[next] = start;
        reached.push_back(next);
      }
    }
    std::ranges::sort(reached);
  }
  return result;
}

}  // namespace starframe
