// What an axiom says, in the language of proofs.
#pragma once

#include <optional>
#include <set>
#include <span>

#include "checker/expressions.hpp"
#include "syntax/ontology.hpp"

namespace starframe::checker {

using Inclusion = std::pair<Expr, Expr>;      // the first path lies within the second
using Key = std::pair<Expr, std::set<Expr>>;  // a concept, and properties

// An axiom is equivalent to all of these together.
struct Content {
  std::vector<Literal> facts;
  std::vector<Inclusion> inclusions;
  std::vector<Expr> disjoint;   // concepts, of which no two share a member
  std::vector<Expr> different;  // terms
  std::optional<Key> key;
  std::optional<Expr> wellFounded;  // a path
};

// Throws Rejection on what the language cannot say.
class Translation {
 public:
  // The premise supplies the definitions of datatypes.
  Translation(const Ontology& premise, Expressions& expressions);

  // What holds of all objects is said of `subject`.
  Content content(Term axiom, Expr subject);
  // The inclusion as a fact: all that its first path reaches from the subject has the second one back to it.
  Literal fact(Inclusion inclusion, Expr subject);
  Expr expression(Term term);

 private:
  Expr translate(Term term);
  Expr cardinality(Kind kind, std::span<const Term> arguments);
  Expr atLeast(std::uint32_t number, Expr path, Expr filler);
  Expr restriction(std::span<const Term> arguments);
  std::vector<Expr> expressions(std::span<const Term> terms);
  Expr all(std::vector<Expr> sets) { return e_.join(Form::And, std::move(sets)); }
  Expr any(std::vector<Expr> sets);
  void addPropertyAxiom(Kind kind, const std::vector<Expr>& parts, Expr subject, Content& content);

  const Terms& terms_;
  Expressions& e_;
  Expr thing_;
  std::unordered_map<Term, Expr> done_;
  std::unordered_map<Term, Term> datatypes_;  // a definition is taken out while it is being translated
  std::uint32_t depth_ = 0;
};

}  // namespace starframe::checker
