// The names, literals and expressions of Manchester syntax.
#pragma once

#include "io/scanner.hpp"
#include "io/signature.hpp"

namespace starframe::io {

// Whether the word opens a frame, or a section of one.
bool isManchesterKeyword(std::string_view word);

class ManchesterExpressions {
 public:
  explicit ManchesterExpressions(Document& document)
      : in(document, ",{}[]"), document_(document), terms_(document.terms) {}

  Term read(Sort sort);
  // Of one or more, with commas between.
  std::vector<Term> list(Sort sort);

  bool atName() const;
  bool atLiteral() const;
  // Valid until the next one is read.
  std::string_view name();
  // Whether the property that comes next is a data property: by its declaration, or else by what follows it.
  bool atDataProperty();
  bool isDeclared(std::string_view entity, Kind kind) const;

  Scanner in;

 private:
  bool atDataFiller();
  Term literal();
  Term property();
  Term junction(Sort sort, bool disjunction);
  Term primary(Sort sort);
  Term classOrRestriction();
  Term restriction(Term role);
  Term datatype();
  std::string facet();

  Document& document_;
  Terms& terms_;
  std::string name_;
  std::size_t depth_ = 0;
};

}  // namespace starframe::io
