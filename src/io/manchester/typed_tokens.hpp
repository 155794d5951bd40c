// The tokens of what people type on a command line. Unlike a Manchester document, it has quoted labels and
// the operators of path expressions.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "support/errors.hpp"

namespace starframe::io {

struct TypedToken {
  enum class Type : std::uint8_t {
    Word,
    Quoted,    // 'a label'
    Iri,       // with its angle brackets
    String,    // "a literal"
    Number,    // 12, -1.5 or 2e3f
    Tag,       // @en, right after a string
    Variable,  // ?x
    Symbol,
    End,  // of a line, outside brackets, or of the text
  };

  bool is(std::string_view spelling) const {
    return (type == Type::Word || type == Type::Symbol) && text == spelling;
  }

  Type type = Type::End;
  std::string text;  // without quotes, escapes and the marks of tags and variables
  std::size_t offset = 0;
  std::size_t after = 0;  // the position of the next token, or of the one after the matching bracket
};

// Knows how far reading got, so that the best of several attempts can be reported.
struct TypedError : InputError {
  TypedError(const std::string& message, std::size_t at) : InputError(message), offset(at) {}
  std::size_t offset;
};

class TypedTokens {
 public:
  // Messages call the text `name`. With `lines`, a line break outside brackets is an End. `text` must outlive
  // the tokens.
  TypedTokens(std::string_view text, std::string name, bool lines);

  // Past the last token there are only Ends.
  const TypedToken& operator[](std::size_t position) const {
    return tokens_[std::min(position, tokens_.size() - 1)];
  }
  std::size_t size() const { return tokens_.size(); }

  // Line and column, from 1. A column counts characters, not bytes.
  std::pair<std::uint32_t, std::uint32_t> placeOf(std::size_t offset) const;
  [[noreturn]] void fail(std::size_t offset, const std::string& message) const;

 private:
  TypedToken scan(std::size_t& at) const;
  std::string scanQuoted(std::size_t& at) const;
  std::string_view wordAt(std::size_t at) const;
  std::size_t lengthOfNumber(std::size_t at) const;

  std::string_view text_;
  std::string name_;
  std::vector<TypedToken> tokens_;
  std::vector<std::size_t> lineStarts_;
};

}  // namespace starframe::io
