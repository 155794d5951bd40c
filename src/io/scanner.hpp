// The tokens that functional syntax, Manchester syntax and typed text have in common.
#pragma once

#include <array>
#include <set>

#include "io/document.hpp"

namespace starframe::io {

// Between calls it stands at the start of a token, past white space and # comments.
class Scanner {
 public:
  // A word ends at white space, a control character, a quote, an angle bracket, a parenthesis or a comment,
  // and at `punctuation`. Text that is `typed` is no file, and a '#' inside a word of it opens no comment.
  Scanner(Document& document, std::string_view punctuation, bool typed = false);

  std::size_t offset() const { return at_; }
  void seek(std::size_t offset);
  // The text ends there, until the next call.
  void limit(std::size_t end) { text_ = std::string_view(document_.text).substr(0, end); }
  Location location() { return document_.locate(at_); }
  bool atEnd() const { return at_ == text_.size(); }
  // A zero at the end, which no text contains.
  char peek() const { return at_ < text_.size() ? text_[at_] : '\0'; }
  std::string_view rest() const { return text_.substr(at_); }
  // Empty if the next token is not a word.
  std::string_view peekWord() const { return wordAt(at_); }
  std::string_view wordAt(std::size_t offset) const;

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
  // Reads what stands between two quotes like the one that comes next. The result may be in `buffer`.
  std::string_view quoted(std::string& buffer);
  void skipString() { quoted(unescaped_); }
  // The letters among n and r that stand for a line break after a backslash, which no syntax provides for.
  void escapeLineBreaks(std::string_view letters) { lineBreaks_ = letters; }

  // From now on, the offsets of the comments that open with `mark` are put into `found`.
  void collectComments(std::string_view mark, std::set<std::size_t>& found) {
    commentMark_ = mark;
    comments_ = &found;
  }

  // "expected …, found …"
  [[noreturn]] void expected(const std::string& what);

 private:
  std::size_t endOfLine(std::size_t offset) const;
  bool hashIsInName(std::size_t offset) const;

  Document& document_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::array<bool, 256> endsWord_{};
  std::string unescaped_;
  std::string encoded_;
  std::string_view lineBreaks_;
  std::string_view commentMark_;
  std::set<std::size_t>* comments_ = nullptr;
  bool typed_;
  bool warnedOfName_ = false;
};

}  // namespace starframe::io
