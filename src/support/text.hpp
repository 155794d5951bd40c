// Small helpers for UTF-8 text.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <unordered_map>

namespace starframe {

// Text that is copied from a web page has these in place of spaces.
inline constexpr std::string_view kNoBreakSpace = "\xC2\xA0";

constexpr bool isSpace(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
constexpr bool isAscii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool startsCharacter(char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; }
constexpr bool isNumber(std::string_view text) { return !text.empty() && std::ranges::all_of(text, isDigit); }

// The value of a hexadecimal digit, or -1.
constexpr int hexDigit(char c) {
  if (isDigit(c)) return c - '0';
  const char lower = static_cast<char>(c | 0x20);
  return lower >= 'a' && lower <= 'f' ? lower - 'a' + 10 : -1;
}
void appendHex(std::string& text, unsigned char byte);

std::string_view trim(std::string_view text);
std::string lowerCase(std::string_view text);  // of ASCII letters
// With spaces in place of control characters.
std::string onOneLine(std::string text);
// The start of `text` in quotes, fit for one line of a message.
std::string excerpt(std::string_view text);

// Precondition: valid UTF-8.
std::u32string codePoints(std::string_view text);
void appendUtf8(std::string& text, char32_t codePoint);

struct TextHash {
  using is_transparent = void;
  std::size_t operator()(std::string_view text) const { return std::hash<std::string_view>{}(text); }
};
// Can be searched with a string_view.
template <class Mapped>
using TextMap = std::unordered_map<std::string, Mapped, TextHash, std::equal_to<>>;

}  // namespace starframe
