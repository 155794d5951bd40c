#include "support/text.hpp"

#include <bit>

namespace starframe {

void appendHex(std::string& text, unsigned char byte) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  (text += kDigits[byte / 16U]) += kDigits[byte % 16U];
}

std::string_view trim(std::string_view text) {
  while (!text.empty() && isSpace(text.front())) text.remove_prefix(1);
  while (!text.empty() && isSpace(text.back())) text.remove_suffix(1);
  return text;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (isLetter(c)) c = static_cast<char>(c | 0x20);
  }
  return lower;
}

std::string onOneLine(std::string text) {
  std::ranges::replace_if(text, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return text;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  std::size_t end = std::min({text.size(), text.find('\n'), kLongest});
  while (end > 0 && end < text.size() && !startsCharacter(text[end])) --end;
  const std::string shown = onOneLine(std::string(text.substr(0, end)));
  return '\'' + shown + (end < text.size() && text[end] != '\n' ? "…'" : "'");
}

std::u32string codePoints(std::string_view text) {
  std::u32string points;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (startsCharacter(c) || points.empty()) {
      points += static_cast<char32_t>(byte & (0x7FU >> std::countl_one(byte)));
    } else {
      points.back() = points.back() << 6U | (byte & 0x3FU);
    }
  }
  return points;
}

void appendUtf8(std::string& text, char32_t codePoint) {
  if (codePoint < 0x80) {
    text += static_cast<char>(codePoint);
    return;
  }
  unsigned following = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  text += static_cast<char>(0xFF80U >> following | codePoint >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80U | (codePoint >> (6 * following) & 0x3FU));
}

}  // namespace starframe
