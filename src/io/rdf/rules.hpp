// From nodes to SWRL rules, after the RDF concrete syntax of the SWRL submission.
#pragma once

#include "io/rdf/expressions.hpp"

namespace starframe::io::rdf {

// Marks the triples that it reads as used, and throws Unmappable.
class Rules {
 public:
  Rules(Terms& terms, Graph& graph, const Typing& typing, Expressions& expressions)
      : terms_(terms), graph_(graph), typing_(typing), expressions_(expressions) {}

  Term read(Node rule);

 private:
  bool isDormant(Node rule);
  Term side(Node rule, Node predicate, Kind kind);
  Kind kindOfAtom(Node node);
  Term atom(Node node);
  Term argument(Node node, Sort sort);

  Terms& terms_;
  Graph& graph_;
  const Typing& typing_;
  Expressions& expressions_;
};

}  // namespace starframe::io::rdf
