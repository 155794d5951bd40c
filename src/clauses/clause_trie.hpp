// A growing set of clauses, searched for one that an assignment breaks.
#pragma once

#include <optional>
#include <span>

#include "clauses/lit.hpp"

namespace starframe {

// Unlike a watched clause, one in here costs nothing until all its earlier literals are false.
class ClauseTrie {
 public:
  // False if it had the clause already. Precondition: it is sorted, and not empty.
  bool insert(std::span<const Lit> clause);

  template <class IsTrue>
  std::optional<Clause> findBroken(IsTrue isTrue) const {
    std::vector<NodeId> path;
    for (NodeId at = nodes_[kRoot].firstChild; at.valid() || !path.empty();) {
      if (!at.valid()) {
        at = nodes_[path.back()].nextSibling;
        path.pop_back();
      } else if (isTrue(nodes_[at].lit)) {
        at = nodes_[at].nextSibling;
      } else {
        path.push_back(at);
        if (nodes_[at].endsClause) return literalsOn(path);
        at = nodes_[at].firstChild;
      }
    }
    return {};
  }

 private:
  using NodeId = Id<struct ClauseNodeTag>;
  struct Node {
    Lit lit;
    NodeId firstChild;
    NodeId nextSibling;
    bool endsClause = false;
  };
  static constexpr NodeId kRoot{0};

  Clause literalsOn(const std::vector<NodeId>& path) const;

  IdVector<NodeId, Node> nodes_ = IdVector<NodeId, Node>(1);
};

}  // namespace starframe
