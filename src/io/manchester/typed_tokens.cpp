#include "io/manchester/typed_tokens.hpp"

#include "support/text.hpp"

namespace starframe::io {
namespace {

constexpr std::string_view kOpeningBrackets = "([{";
constexpr std::string_view kClosingBrackets = ")]}";

bool endsTypedWord(char c) {
  return static_cast<unsigned char>(c) <= ' ' ||
         std::string_view("()[]{},\"<>+*?|^").find(c) != std::string_view::npos;
}

}  // namespace

TypedTokens::TypedTokens(std::string_view text, std::string name, bool lines)
    : text_(text), name_(std::move(name)), lineStarts_{0} {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '\n') lineStarts_.push_back(at + 1);
  }
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size();) {
    if (text[at] == '\n' && lines && open.empty()) {
      tokens_.push_back({TypedToken::Type::End, {}, at, tokens_.size() + 1});
      ++at;
    } else if (isSpace(text[at])) {
      ++at;
    } else if (text.substr(at).starts_with(kNoBreakSpace)) {
      at += kNoBreakSpace.size();
    } else if (text[at] == '#') {
      at = std::min(text.size(), text.find('\n', at));
    } else {
      tokens_.push_back(scan(at));
      TypedToken& token = tokens_.back();
      token.after = tokens_.size();
      if (token.type != TypedToken::Type::Symbol) continue;
      if (kOpeningBrackets.find(token.text) != std::string_view::npos) open.push_back(tokens_.size() - 1);
      const std::size_t bracket = kClosingBrackets.find(token.text);
      if (bracket == std::string_view::npos) continue;
      if (open.empty() || tokens_[open.back()].text[0] != kOpeningBrackets[bracket])
        fail(token.offset, "this '" + token.text + "' closes nothing");
      tokens_[open.back()].after = tokens_.size();
      open.pop_back();
    }
  }
  if (!open.empty())
    fail(tokens_[open.back()].offset, "this '" + tokens_[open.back()].text + "' is not closed");
  tokens_.push_back({TypedToken::Type::End, {}, text.size(), tokens_.size() + 1});
}

std::pair<std::uint32_t, std::uint32_t> TypedTokens::placeOf(std::size_t offset) const {
  const auto next = std::ranges::upper_bound(lineStarts_, offset);
  const std::size_t start = *(next - 1);
  const auto column = 1 + std::ranges::count_if(text_.substr(start, offset - start), startsCharacter);
  return {static_cast<std::uint32_t>(next - lineStarts_.begin()), static_cast<std::uint32_t>(column)};
}

void TypedTokens::fail(std::size_t offset, const std::string& message) const {
  const auto [line, column] = placeOf(offset);
  throw TypedError(name_ + ':' + std::to_string(line) + ':' + std::to_string(column) + ": " + message,
                   offset);
}

std::string_view TypedTokens::wordAt(std::size_t at) const {
  std::size_t end = at;
  while (end < text_.size() && !endsTypedWord(text_[end]) && !text_.substr(end).starts_with(kNoBreakSpace))
    ++end;
  return text_.substr(at, end - at);
}

// 0 unless a whole word is a number. The sign and the exponent may hold a '+', which ends any other word.
std::size_t TypedTokens::lengthOfNumber(std::size_t at) const {
  std::size_t end = at;
  const auto skipOne = [&](std::string_view characters) {
    if (end < text_.size() && characters.find(text_[end]) != std::string_view::npos) ++end;
  };
  const auto skipDigits = [&] { end = std::min(text_.size(), text_.find_first_not_of("0123456789", end)); };
  skipOne("+-");
  skipDigits();
  skipOne(".");
  skipDigits();
  if (std::ranges::none_of(text_.substr(at, end - at), isDigit)) return 0;
  const std::size_t mantissa = end;
  skipOne("eE");
  if (end > mantissa) {
    skipOne("+-");
    skipDigits();
    if (!isDigit(text_[end - 1])) return 0;
  }
  skipOne("fF");
  return wordAt(end).empty() ? end - at : 0;
}

// A backslash escapes the quote and itself, and \n is a line break, as results print one.
std::string TypedTokens::scanQuoted(std::size_t& at) const {
  const std::size_t start = at;
  const char quote = text_[start];
  std::string content;
  for (++at; at < text_.size() && text_[at] != quote; ++at) {
    const char next = at + 1 < text_.size() ? text_[at + 1] : ' ';
    if (text_[at] == '\\' && (next == quote || next == '\\' || next == 'n')) {
      content += next == 'n' ? '\n' : next;
      ++at;
    } else {
      content += text_[at];
    }
  }
  if (at == text_.size()) fail(start, "this quote is not closed");
  ++at;
  return content;
}

TypedToken TypedTokens::scan(std::size_t& at) const {
  using enum TypedToken::Type;
  const std::size_t start = at;
  const std::string_view rest = text_.substr(at);
  const auto token = [&](TypedToken::Type type, std::size_t length, std::size_t marks = 0) {
    at += length;
    return TypedToken{type, std::string(rest.substr(marks, length - marks)), start};
  };
  if (rest[0] == '\'' || rest[0] == '"') return {rest[0] == '"' ? String : Quoted, scanQuoted(at), start};
  if (rest[0] == '<' && rest.size() > 1 && isLetter(rest[1])) {
    const std::size_t close = rest.find_first_of(">\n");
    if (close == std::string_view::npos || rest[close] != '>') fail(start, "this IRI is not closed by '>'");
    return token(Iri, close + 1);
  }
  const char before = at == 0 ? ' ' : text_[at - 1];
  if (rest[0] == '@' && before == '"') return token(Tag, wordAt(at).size(), 1);
  const bool standsAlone = isSpace(before) || before == '(' || before == ',';
  if (rest[0] == '?' && standsAlone && !wordAt(at + 1).empty())
    return token(Variable, 1 + wordAt(at + 1).size(), 1);
  for (const std::string_view symbol : {"->", "^^", "<=", ">="}) {
    if (rest.starts_with(symbol)) return token(Symbol, symbol.size());
  }
  if (const std::size_t length = lengthOfNumber(at); length > 0) return token(Number, length);
  return wordAt(at).empty() ? token(Symbol, 1) : token(Word, wordAt(at).size());
}

}  // namespace starframe::io
