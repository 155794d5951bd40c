// The inference rules. Each step is a clause that holds in every model, whichever object the variable is.
#pragma once

#include <string_view>
#include <variant>

#include "checker/premise.hpp"

namespace starframe::checker {

using Clause = std::vector<Literal>;  // sorted, and without repetition
// What a line of the proof introduces, and a later one refers to.
using Item = std::variant<Expr, const Clause*>;

class Rules {
 public:
  Rules(const Premise& premise, Expressions& expressions) : premise_(premise), e_(expressions) {}

  // Lets later steps unfold the property to the path. It must be called before any step mentions the
  // property, and for a path without it, so that no unfolding goes in a circle.
  void define(Expr property, Expr path);
  // Throws Rejection unless the rule gives the clause, or a part of it, from the arguments.
  void confirm(std::string_view rule, const Clause& clause, std::span<const Item> arguments);

 private:
  // These take the next argument.
  const Item& next();
  Expr expression();
  Expr term();
  Expr object();
  Expr path();
  Expr set();
  Expr ofForm(Form form);
  const Clause& step();

  void need(Literal literal) const;
  Expr edge(Expr path, Expr target) { return e_.some(path, e_.one(target)); }
  Expr closer(Expr from, Expr to) { return e_.make(Form::Closer, {from, to}); }
  std::optional<std::vector<Expr>> alternatives(Expr subject, Expr set);
  const Node& pick();

  void axiom();
  void instance();
  void resolve();
  void andElim();
  void andIntro();
  void same();
  void equal();
  void someIntro();
  void converse();
  void universal();
  void pickEdge();
  void pickMember();
  void pickApart();
  void minIntro();
  void unfold();
  void fold();
  void testElim();
  void include();
  void absorb();
  void descend();
  void arrive();
  void cycle();
  void induction();
  void last();
  void key();
  void data();

  const Premise& premise_;
  Expressions& e_;
  std::map<Expr, Expr> definitions_;
  const Clause* clause_ = nullptr;
  std::span<const Item> arguments_;
};

}  // namespace starframe::checker
