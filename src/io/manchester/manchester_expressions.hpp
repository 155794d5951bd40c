// The literals and expressions of Manchester syntax: the one grammar of files and of typed text.
#pragma once

#include "io/scanner.hpp"
#include "io/signature.hpp"

namespace starframe::io {

// A subclass says what the names stand for.
class ManchesterExpressions {
 public:
  ManchesterExpressions(const ManchesterExpressions&) = delete;
  ManchesterExpressions& operator=(const ManchesterExpressions&) = delete;
  virtual ~ManchesterExpressions() = default;

  Term read(Sort sort);
  // Of one or more, with commas between.
  std::vector<Term> list(Sort sort);

  // Reads a name that need not be an entity's, and returns its IRI, which is valid until the next is read.
  virtual std::string_view name(Kind kind) = 0;
  // Reads the name of an entity. One that could be of any kind is of the first.
  virtual Term entity(std::initializer_list<Kind> kinds) = 0;
  // Whether the name of an entity of this kind comes next.
  virtual bool knows(Kind kind) = 0;

  bool atName() const;
  bool atLiteral() const;
  // Whether it is a literal or a datatype that follows any opening brackets and `not`s.
  bool atDataRange();
  // Of the property that comes next: by its declaration, or else by what follows it.
  std::optional<Kind> kindOfProperty();
  // What the restriction or the value after a property shows its kind to be. Moves on.
  std::optional<Kind> kindShownByFiller();

  void skipToken();
  // A token, or an opening bracket with all up to the one that closes it.
  void skipGroup();
  // Goes back, to read the same text in another way.
  void rewind(std::size_t offset);

  // Typed text has quoted labels, path expressions, and the keywords of axioms without their colons.
  const bool typed;
  Scanner in;

 protected:
  ManchesterExpressions(Document& source, bool isTyped);
  virtual Term quotedLiteral();

  Document& document_;
  Terms& terms_;

 private:
  std::string_view bareLiteral() const;
  bool atPathOperator() const;
  bool atAtom() const;
  bool atRestriction();
  bool atFiller() const;
  Term literal();
  Term path(Kind kind);
  Term step();
  Term junction(Sort sort, bool disjunction);
  Term primary(Sort sort);
  Term atom(Sort sort);
  Term restriction();
  Term datatype();
  std::string facet();

  std::size_t depth_ = 0;
  std::unordered_map<std::size_t, std::size_t> groupEnds_;  // so that looking ahead takes linear time
};

}  // namespace starframe::io
