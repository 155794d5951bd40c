#include "io/slips.hpp"

#include <array>

#include "support/text.hpp"

namespace starframe::io {
namespace {

// Some scripts need the two joiners after their letters.
bool isInvisible(char32_t c, char32_t before) {
  if (c == 0x200C || c == 0x200D) return before < 0x80;
  constexpr std::array<std::pair<char32_t, char32_t>, 8> kRanges{{{0x80, 0xA0},
                                                                  {0xAD, 0xAD},
                                                                  {0x180E, 0x180E},
                                                                  {0x2000, 0x200F},
                                                                  {0x2028, 0x202F},
                                                                  {0x205F, 0x206F},
                                                                  {0x3000, 0x3000},
                                                                  {0xFEFF, 0xFEFF}}};
  return std::ranges::any_of(kRanges,
                             [&](const auto& range) { return range.first <= c && c <= range.second; });
}

std::string invisibleCharacterIn(std::string_view name) {
  if (std::ranges::all_of(name, isAscii)) return {};
  char32_t before = 0;
  for (const char32_t c : codePoints(name)) {
    if (isInvisible(c, before)) {
      std::string code = "U+";
      appendHex(code, static_cast<unsigned char>(c >> 8U));
      appendHex(code, static_cast<unsigned char>(c));
      return code;
    }
    before = c;
  }
  return {};
}

// Some prefixes are named after the scheme of real IRIs.
bool isUnexpanded(std::string_view name, std::span<const Prefix> prefixes) {
  const std::size_t colon = name.find(':');
  if (colon == std::string_view::npos || name.substr(colon).starts_with("://")) return false;
  const std::string_view scheme = name.substr(0, colon);
  constexpr std::array<std::string_view, 8> kSchemes{"urn",  "tag", "mailto", "file",
                                                     "info", "tel", "geo",    "doi"};
  return std::ranges::find(kSchemes, scheme) == kSchemes.end() &&
         std::ranges::any_of(prefixes, [&](const Prefix& prefix) {
           return prefix.name == scheme && !prefix.iri.starts_with(name.substr(0, colon + 1));
         });
}

}  // namespace

std::string slipIn(std::string_view name, std::span<const Prefix> prefixes) {
  if (const std::string code = invisibleCharacterIn(name); !code.empty())
    return "has the invisible character " + code;
  const auto hasAtAnEnd = [&](std::string_view space) {
    return name.ends_with(space) || name.substr(name.find_last_of("#/") + 1).starts_with(space);
  };
  if (name.find('%') != std::string_view::npos &&
      std::ranges::any_of(std::array{"%20", "%09", "%0A", "%0D"}, hasAtAnEnd))
    return "has white space at an end of its name";
  if (isUnexpanded(name, prefixes) || name.find("/:") != std::string_view::npos)
    return "looks like a prefixed name, but stands in the place of an IRI, and is not expanded";
  return name.find("##") != std::string_view::npos ? "has its '#' twice" : "";
}

std::string skeletonOf(std::string_view name) {
  std::string skeleton = lowerCase(name.substr(0, name.find_last_not_of(".,;:!?'") + 1));
  if (skeleton.starts_with("https:")) skeleton.erase(4, 1);
  std::erase_if(skeleton, [](char c) { return c == '#' || c == '/'; });
  return skeleton;
}

}  // namespace starframe::io
