#include "io/rdf/turtle_tokens.hpp"

#include <array>
#include <bit>

namespace starframe::io::rdf {
namespace {

// PN_CHARS beyond ASCII.
constexpr std::array<std::pair<char32_t, char32_t>, 13> kNameRanges{{{0xB7, 0xB7},
                                                                     {0xC0, 0xD6},
                                                                     {0xD8, 0xF6},
                                                                     {0xF8, 0x37D},
                                                                     {0x37F, 0x1FFF},
                                                                     {0x200C, 0x200D},
                                                                     {0x203F, 0x2040},
                                                                     {0x2070, 0x218F},
                                                                     {0x2C00, 0x2FEF},
                                                                     {0x3001, 0xD7FF},
                                                                     {0xF900, 0xFDCF},
                                                                     {0xFDF0, 0xFFFD},
                                                                     {0x10000, 0xEFFFF}}};

constexpr bool isHighSurrogate(char32_t point) { return point >= 0xD800 && point < 0xDC00; }
constexpr bool isLowSurrogate(char32_t point) { return point >= 0xDC00 && point < 0xE000; }

}  // namespace

void TurtleTokens::skip(std::size_t length) {
  at_ += length;
  while (true) {
    const char c = peek();
    if (isSpace(c)) {
      ++at_;
    } else if (c == '#') {
      while (!atEnd() && peek() != '\n' && peek() != '\r') ++at_;
    } else if (c == kNoBreakSpace[0] && peek(1) == kNoBreakSpace[1]) {
      at_ += kNoBreakSpace.size();
    } else {
      return;
    }
  }
}

bool TurtleTokens::take(char symbol) {
  if (peek() != symbol) return false;
  skip(1);
  return true;
}

void TurtleTokens::expect(char symbol, const char* what) {
  if (!take(symbol)) expected(what);
}

void TurtleTokens::expected(const std::string& what) {
  const std::string_view rest = text_.substr(at_);
  const bool lastWord = std::ranges::none_of(rest, isSpace);
  fail(lastWord ? text_.size() : at_, "expected " + what + ", found " + excerpt(rest));
}

void TurtleTokens::fail(std::size_t offset, const std::string& message) {
  document_.fail(offset, offset >= text_.size() ? "the file is cut off inside a statement"
                                                : "malformed Turtle: " + message);
}

std::size_t TurtleTokens::nameCharacter(std::size_t offset) const {
  const char c = charAt(offset);
  if (isAscii(c)) return isLetter(c) || isDigit(c) || c == '_' || c == '-' ? 1 : 0;
  const auto length = static_cast<std::size_t>(std::countl_one(static_cast<unsigned char>(c)));
  const char32_t point = codePoints(text_.substr(offset, length)).front();
  const auto holds = [&](const auto& range) { return point >= range.first && point <= range.second; };
  return std::ranges::any_of(kNameRanges, holds) ? length : 0;
}

std::string_view TurtleTokens::peekName(std::size_t ahead) const {
  const std::size_t start = at_ + ahead;
  std::size_t end = start;
  for (std::size_t next = start;;) {
    const std::size_t length = nameCharacter(next);
    if (length == 0 && (charAt(next) != '.' || next == start)) return text_.substr(start, end - start);
    next += std::max<std::size_t>(length, 1);
    if (length > 0) end = next;
  }
}

std::string_view TurtleTokens::prefixedName(std::string_view prefix) {
  const std::size_t local = at_ + prefix.size() + 1;
  std::size_t end = local;
  bool escaped = false;
  for (std::size_t next = local;;) {
    std::size_t length = nameCharacter(next);
    if (length == 0) {
      const char c = charAt(next);
      if (c == '.' && next > local) {
        ++next;
        continue;
      }
      if (c == ':') length = 1;
      if (c == '%' && hexDigit(charAt(next + 1)) >= 0 && hexDigit(charAt(next + 2)) >= 0) length = 3;
      if (c == '\\' &&
          std::string_view("_~.-!$&'()*+,;=/?#@%").find(charAt(next + 1)) != std::string_view::npos) {
        length = 2;
        escaped = true;
      }
    }
    if (length == 0) break;
    next += length;
    end = next;
  }
  std::string_view name = text_.substr(at_, end - at_);
  if (escaped) {
    name_ = name;
    std::erase(name_, '\\');
    name = name_;
  }
  const std::optional<std::string_view> expanded = document_.expand(name);
  if (!expanded) document_.fail(at_, "the prefix " + excerpt(std::string(prefix) + ':') + " is not declared");
  skip(end - at_);
  return *expanded;
}

// Spaces and some punctuation are not allowed here, but the OWL API writes them.
std::string_view TurtleTokens::reference() {
  name_.clear();
  std::size_t from = at_ + 1;
  std::size_t next = from;
  while (charAt(next) != '>') {
    const char c = charAt(next);
    if (c == '<' || c == '"' || static_cast<unsigned char>(c) < ' ')
      fail(next, "this IRI is not closed by '>'");
    if (c == '\\') {
      name_ += text_.substr(from, next - from);
      from = next = numericEscape(next, name_);
    } else {
      ++next;
    }
  }
  const std::string_view last = text_.substr(from, next - from);
  skip(next + 1 - at_);
  if (name_.empty()) return last;
  return name_ += last;
}

std::string_view TurtleTokens::string() {
  const char quote = peek();
  const std::size_t marks = peek(1) == quote && peek(2) == quote ? 3 : 1;
  string_.clear();
  std::size_t from = at_ + marks;
  std::size_t next = from;
  while (true) {
    const char c = charAt(next);
    if (c == quote && (marks == 1 || (charAt(next + 1) == quote && charAt(next + 2) == quote))) break;
    if (c == '\0') fail(next, {});
    if (marks == 1 && (c == '\n' || c == '\r')) fail(at_, "this string is not closed on its line");
    if (c == '\\') {
      string_ += text_.substr(from, next - from);
      from = next = stringEscape(next, string_);
    } else {
      ++next;
    }
  }
  const std::string_view last = text_.substr(from, next - from);
  skip(next + marks - at_);
  if (string_.empty()) return last;
  return string_ += last;
}

std::size_t TurtleTokens::stringEscape(std::size_t offset, std::string& text) {
  const std::size_t known = std::string_view("tbnrf\"'\\").find(charAt(offset + 1));
  if (known == std::string_view::npos) return numericEscape(offset, text);
  text += std::string_view("\t\b\n\r\f\"'\\")[known];
  return offset + 2;
}

char32_t TurtleTokens::hexNumber(std::size_t offset, std::size_t digits) {
  char32_t value = 0;
  for (std::size_t at = offset; at < offset + digits; ++at) {
    if (hexDigit(charAt(at)) < 0) fail(at, "expected a hexadecimal digit");
    value = value * 16 + static_cast<char32_t>(hexDigit(charAt(at)));
  }
  return value;
}

// Java writes a character beyond U+FFFF as the two halves of its UTF-16 form.
std::size_t TurtleTokens::numericEscape(std::size_t offset, std::string& text) {
  const char letter = charAt(offset + 1);
  if (letter != 'u' && letter != 'U') fail(offset + 1, "a backslash starts no escape; write \\\\ for itself");
  std::size_t end = offset + (letter == 'u' ? 6 : 10);
  char32_t point = hexNumber(offset + 2, end - offset - 2);
  if (isHighSurrogate(point) && text_.substr(end).starts_with("\\u") &&
      isLowSurrogate(hexNumber(end + 2, 4))) {
    point = 0x10000 + ((point - 0xD800) << 10U) + (hexNumber(end + 2, 4) - 0xDC00);
    end += 6;
  }
  if (point != 0 && point <= 0x10FFFF && !isHighSurrogate(point) && !isLowSurrogate(point)) {
    appendUtf8(text, point);
    return end;
  }
  const std::string_view escape = text_.substr(offset, end - offset);
  if (!warnedOfEscape_)
    document_.warn(document_.locate(offset),
                   excerpt(escape) + " is no character, and is kept as it is written");
  warnedOfEscape_ = true;
  text += escape;
  return end;
}

std::string_view TurtleTokens::tag() {
  const std::string_view name = peekName(1);
  const std::string_view word = name.substr(0, name.find('.'));
  if (word.empty()) fail(at_ + 1, "expected a word after '@'");
  skip(word.size() + 1);
  return word;
}

std::size_t TurtleTokens::endOfDigits(std::size_t offset) const {
  while (isDigit(charAt(offset))) ++offset;
  return offset;
}

// A full stop belongs to the number only if a digit or an exponent follows it.
TurtleTokens::Number TurtleTokens::number() {
  const auto pastSign = [&](std::size_t at) { return charAt(at) == '+' || charAt(at) == '-' ? at + 1 : at; };
  const auto atExponent = [&](std::size_t at) {
    return (charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(pastSign(at + 1)));
  };
  const std::size_t digits = pastSign(at_);
  std::size_t end = endOfDigits(digits);
  std::string_view type = "integer";
  if (charAt(end) == '.' && (isDigit(charAt(end + 1)) || (end > digits && atExponent(end + 1)))) {
    end = endOfDigits(end + 1);
    type = "decimal";
  }
  if (end == digits) return {};
  if (atExponent(end)) {
    end = endOfDigits(pastSign(end + 1));
    type = "double";
  }
  const std::string_view lexical = text_.substr(at_, end - at_);
  skip(lexical.size());
  return {lexical, type};
}

}  // namespace starframe::io::rdf
