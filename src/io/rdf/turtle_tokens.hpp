// The tokens of Turtle 1.1.
#pragma once

#include "io/document.hpp"

namespace starframe::io::rdf {

// Between calls it stands at the start of a token, past white space and comments. A view that it returns is
// valid until the next token of that kind is read.
class TurtleTokens {
 public:
  explicit TurtleTokens(Document& document) : document_(document), text_(document.text) { skip(0); }

  std::size_t offset() const { return at_; }
  bool atEnd() const { return at_ == text_.size(); }
  // A zero beyond the end, which no text contains.
  char peek(std::size_t ahead = 0) const { return charAt(at_ + ahead); }
  void skip(std::size_t length);
  bool take(char symbol);
  void expect(char symbol, const char* what);
  [[noreturn]] void expected(const std::string& what);

  // The name characters that come next, without a final full stop: a keyword, a prefix or a label.
  std::string_view peekName(std::size_t ahead = 0) const;
  // Precondition: at '<'. It may be relative.
  std::string_view reference();
  // Precondition: at `prefix` and a colon. Returns the whole IRI.
  std::string_view prefixedName(std::string_view prefix);
  // Precondition: at a quote.
  std::string_view string();
  // Precondition: at '@'.
  std::string_view tag();

  struct Number {
    std::string_view lexical;  // empty if no number comes next
    std::string_view type;     // its local name in XML Schema
  };
  Number number();

 private:
  char charAt(std::size_t offset) const { return offset < text_.size() ? text_[offset] : '\0'; }
  // In bytes; zero if what stands there cannot be in a name.
  std::size_t nameCharacter(std::size_t offset) const;
  std::size_t endOfDigits(std::size_t offset) const;
  char32_t hexNumber(std::size_t offset, std::size_t digits);
  // These append what the escape at `offset` stands for, and return its end.
  std::size_t numericEscape(std::size_t offset, std::string& text);
  std::size_t stringEscape(std::size_t offset, std::string& text);
  [[noreturn]] void fail(std::size_t offset, const std::string& message);

  Document& document_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::string name_;
  std::string string_;
  bool warnedOfEscape_ = false;
};

}  // namespace starframe::io::rdf
