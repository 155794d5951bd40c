#include "clauses/clause_trie.hpp"

namespace starframe {

bool ClauseTrie::insert(std::span<const Lit> clause) {
  NodeId at = kRoot;
  for (const Lit lit : clause) {
    NodeId child = nodes_[at].firstChild;
    while (child.valid() && nodes_[child].lit != lit) child = nodes_[child].nextSibling;
    if (!child.valid()) {
      child = nodes_.add({lit, {}, nodes_[at].firstChild});
      nodes_[at].firstChild = child;
    }
    at = child;
  }
  const bool isNew = !nodes_[at].endsClause;
  nodes_[at].endsClause = true;
  return isNew;
}

Clause ClauseTrie::literalsOn(const std::vector<NodeId>& path) const {
  Clause clause;
  clause.reserve(path.size());
  for (const NodeId node : path) clause.push_back(nodes_[node].lit);
  return clause;
}

}  // namespace starframe
