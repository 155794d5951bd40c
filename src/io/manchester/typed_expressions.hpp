// Manchester expressions as people type them: with labels, OBO ids and path expressions.
#pragma once

#include <initializer_list>
#include <map>
#include <optional>
#include <span>

#include "io/manchester/typed_tokens.hpp"
#include "io/names.hpp"

namespace starframe::io {

// Each function reads from `position` on, and leaves it after what it has read.
class TypedExpressions {
 public:
  // With `freshNames`, a full IRI that the ontology does not have is a new entity.
  TypedExpressions(const TypedTokens& tokens, const Names& names, Terms& terms, bool freshNames)
      : tokens_(tokens), names_(names), terms_(terms), freshNames_(freshNames) {}

  Term classExpression() { return junction(false, true); }
  Term dataRange() { return junction(true, true); }
  Term path();
  Term namedClass() { return entity({Kind::Class}); }
  Term objectProperty() { return entity({Kind::ObjectProperty}); }
  Term dataProperty() { return entity({Kind::DataProperty}); }
  // A path or a data property.
  Term property();
  Term individual();
  Term namedIndividual() { return entity({Kind::NamedIndividual}); }
  Term literal();
  Term datatype();
  Term entity(std::initializer_list<Kind> kinds);

  const TypedToken& next() const { return tokens_[position]; }
  bool atLiteral() const;
  // Goes back, to read the same tokens in another way.
  void rewind(std::size_t to) {
    position = to;
    depth_ = 0;
  }
  // Moves on if that word or symbol comes next.
  bool take(std::string_view spelling);
  void expect(std::string_view spelling);
  void expectEnd() const;
  // "expected …, found …"
  [[noreturn]] void expected(const std::string& what) const;

  std::size_t position = 0;

 private:
  bool isName(std::size_t at) const;
  bool isFresh(const TypedToken& token, Kind kind) const;
  std::optional<std::string> spelledDatatype() const;
  Term datatypeOfLiteral();
  bool atPrimary() const;
  std::size_t afterPath() const;
  Term junction(bool data, bool disjunction);
  Term primary(bool data);
  bool atRestriction() const;
  Term atom(bool data);
  Term restriction();
  Term facets(Term base);
  Term pathOfParts(Kind kind);
  Term step();
  void descend();

  const TypedTokens& tokens_;
  const Names& names_;
  Terms& terms_;
  bool freshNames_;
  std::size_t depth_ = 0;
  std::map<std::string, Term> anonymous_;
};

}  // namespace starframe::io
