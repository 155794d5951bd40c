#include "syntax/kind.hpp"

#include <array>
#include <unordered_map>

namespace starframe {
namespace {

#define STARFRAME_KEYWORD(name) std::string_view(#name),
constexpr std::array kKeywords{STARFRAME_KINDS(STARFRAME_KEYWORD)};
#undef STARFRAME_KEYWORD

}  // namespace

std::string_view keyword(Kind kind) { return kKeywords[static_cast<std::size_t>(kind)]; }

std::optional<Kind> kindOfKeyword(std::string_view word) {
  static const auto kinds = [] {
    std::unordered_map<std::string_view, Kind> table;
    for (std::size_t i = 0; i < kKeywords.size(); ++i) table.emplace(kKeywords[i], static_cast<Kind>(i));
    return table;
  }();
  const auto found = kinds.find(word);
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace starframe
