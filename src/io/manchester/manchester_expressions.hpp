// The names, literals and expressions of Manchester syntax.
#pragma once

#include "io/scanner.hpp"
#include "io/signature.hpp"

namespace starframe::io {

// Whether the word opens a frame, or a section of one.
bool isManchesterKeyword(std::string_view word);

// Whether it is one of some, only, value, min, max, exactly and Self.
bool isRestrictionWord(std::string_view word);

class ManchesterExpressions {
 public:
  explicit ManchesterExpressions(Document& document)
      : in(document, ",{}[]"), document_(document), terms_(document.terms) {}

  Term read(Sort sort);
  // Of one or more, with commas between.
  std::vector<Term> list(Sort sort);

  bool atName() const;
  bool atLiteral() const;
  // Valid until the next one is read. Thing, Nothing, integer, decimal, float and string are OWL's and XML
  // Schema's, unless the default namespace has an entity of this kind and name.
  std::string_view name(Kind kind = Kind::Iri);
  // The same, but a bare name is always in the default namespace, if there is one.
  std::string_view ownName(Kind kind);
  // Whether the property that comes next is a data property: by its declaration, or else by what follows it.
  bool atDataProperty();
  // What the restriction or the value after a property shows its kind to be. Moves on.
  std::optional<Kind> kindShownByFiller();
  bool isDeclared(std::string_view entity, Kind kind) const;

  Scanner in;

 private:
  bool atDatatype();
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
