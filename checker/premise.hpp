// What a proof may take from the ontology.
#pragma once

#include <unordered_set>

#include "checker/translation.hpp"

namespace starframe::checker {

// An axiom that the language cannot say is left out, which only makes fewer proofs pass.
class Premise {
 public:
  Premise(const Ontology& ontology, Translation& translation, Expressions& expressions);

  bool states(Literal fact) const;
  bool states(Inclusion inclusion) const { return inclusions_.contains(inclusion); }
  bool states(const Key& key) const { return keys_.contains(key); }
  bool isWellFounded(Expr path) const { return wellFounded_.contains(path); }
  // Whether the term is an individual that the ontology names.
  bool names(Expr term) const { return e_.is(term, Form::Individual) && names_.contains(e_[term].texts[0]); }
  // Whether the property relates just the objects that the path does.
  bool defines(Expr property, Expr path) const;

 private:
  using Arcs = std::multimap<Expr, Expr>;

  void add(const Content& content, Translation& translation);
  void addNames(const Terms& terms, Term term, std::unordered_set<Term>& seen);
  bool shareList(Expr first, Expr second) const;
  std::set<Expr> reach(const Arcs& arcs, Expr start, bool byRolesOnly) const;
  std::optional<Expr> leastRelation(Expr property) const;

  Expressions& e_;
  Expr variable_;
  std::unordered_set<std::uint64_t> facts_;
  std::set<Inclusion> inclusions_;  // with their mirror images
  Arcs above_;
  Arcs below_;
  std::map<Expr, std::set<std::size_t>> lists_;  // of disjoint concepts or different terms, by member
  std::size_t listCount_ = 0;
  std::set<Key> keys_;
  std::unordered_set<std::string> names_;
  std::set<Expr> closed_;
  std::set<Expr> wellFounded_;
};

}  // namespace starframe::checker
