// The tokens that functional and Manchester syntax have in common.
#pragma once

#include <array>

#include "io/document.hpp"

namespace starframe::io {

// Between calls it stands at the start of a token, past white space and # comments.
class Scanner {
 public:
  // A word ends at white space, a control character, a quote, an angle bracket, a parenthesis or a comment,
  // and at `punctuation`.
  Scanner(Document& document, std::string_view punctuation);

  std::size_t offset() const { return at_; }
  void seek(std::size_t offset);
  Location location() { return document_.locate(at_); }
  bool atEnd() const { return at_ == text_.size(); }
  // A zero at the end, which no text contains.
  char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  std::string_view rest() const { return text_.substr(at_); }
  // Empty if the next token is not a word.
  std::string_view peekWord() const;

  // Whether a '<' opens an IRI, and does not compare with a literal.
  bool atFullIri() const;

  void skip(std::size_t length) { seek(at_ + length); }
  bool take(char symbol);
  bool takeWord(std::string_view word);
  void expect(char symbol);
  // Reads `name:`, for a prefix declaration.
  std::string_view prefixName();
  // Reads <IRI>, or a prefixed name. The result is valid until the next one is read.
  std::string_view iri();
  // Precondition: at a quote. A datatype is read with iri(), unless there is another way.
  Term literal(const std::function<std::string_view()>& readDatatype = {});
  void skipString();
  // Whether \n and \r in a string stand for line breaks, which neither syntax provides for.
  void allowEscapedLineBreaks(bool allowed) { escapedLineBreaks_ = allowed; }

  // "expected …, found …"
  [[noreturn]] void expected(const std::string& what);

 private:
  std::size_t endOfLine(std::size_t offset) const;
  bool hashIsInName(std::size_t offset) const;
  std::string_view quoted();

  Document& document_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::array<bool, 256> endsWord_{};
  std::string unescaped_;
  std::string encoded_;
  bool escapedLineBreaks_ = false;
  bool warnedOfName_ = false;
};

}  // namespace starframe::io
