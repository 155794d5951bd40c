#include "datatypes/char_set.hpp"

#include <unictype.h>

#include <span>

#include "support/text.hpp"

namespace starframe::data {
namespace {

constexpr char32_t kEndOfUnicode = 0x110000;

// The characters come in pairs: the first and the last of a range.
CharSet ofRanges(std::u32string_view pairs) {
  CharSet set;
  for (std::size_t i = 0; i < pairs.size(); i += 2) set = set | CharSet(pairs[i], pairs[i + 1]);
  return set;
}

// NameStartChar of XML 1.0, fifth edition.
CharSet nameStartCharacters() {
  return ofRanges(
      U"::AZ__az\xC0\xD6\xD8\xF6\xF8\x2FF\x370\x37D\x37F\x1FFF\x200C\x200D\x2070\x218F\x2C00\x2FEF"
      U"\x3001\xD7FF\xF900\xFDCF\xFDF0\xFFFD\x10000\xEFFFF");
}

struct CategoryRun {
  char32_t first;
  std::uint32_t mask;
};

const std::vector<CategoryRun>& categoryRuns() {
  static const std::vector<CategoryRun> runs = [] {
    std::vector<CategoryRun> found;
    for (char32_t c = 0; c < kEndOfUnicode; ++c) {
      const std::uint32_t mask = uc_general_category(c).bitmask;
      if (found.empty() || found.back().mask != mask) found.push_back({c, mask});
    }
    return found;
  }();
  return runs;
}

}  // namespace

CharSet CharSet::ofCategories(std::uint32_t mask) {
  CharSet set;
  for (const CategoryRun& run : categoryRuns()) {
    if (((run.mask & mask) != 0) != (set.edges_.size() % 2 == 1)) set.edges_.push_back(run.first);
  }
  if (set.edges_.size() % 2 == 1) set.edges_.push_back(kEndOfUnicode);
  return set;
}

std::optional<CharSet> CharSet::ofEscape(char32_t letter) {
  switch (letter) {
    case 's':
      return ofRanges(U"  \t\n\r\r");
    case 'i':
      return nameStartCharacters();
    case 'c':
      return nameStartCharacters() | ofRanges(U"-.09\xB7\xB7\x300\x36F\x203F\x2040");
    case 'd':
      return ofCategories(UC_CATEGORY_MASK_Nd);
    case 'w':
      return ~ofCategories(UC_CATEGORY_MASK_P | UC_CATEGORY_MASK_Z | UC_CATEGORY_MASK_C);
    case 'S':
    case 'I':
    case 'C':
    case 'D':
    case 'W':
      return ~*ofEscape(letter | 0x20U);
    default:
      return std::nullopt;
  }
}

std::optional<CharSet> CharSet::ofProperty(const std::string& name) {
  if (!name.starts_with("Is")) {
    const std::uint32_t mask = name.size() <= 2 ? uc_general_category_byname(name.c_str()).bitmask : 0U;
    return mask == 0 ? std::nullopt : std::optional(ofCategories(mask));
  }
  // XML Schema 1.0 knows three blocks by the names they had in Unicode 3.
  if (name == "IsPrivateUse")
    return CharSet(0xE000, 0xF8FF) | CharSet(0xF0000, 0xFFFFD) | CharSet(0x100000, 0x10FFFD);
  if (name == "IsGreek") return ofProperty("IsGreekandCoptic");
  if (name == "IsCombiningMarksforSymbols") return ofProperty("IsCombiningDiacriticalMarksforSymbols");
  const std::string wanted = lowerCase(name.substr(2));
  const uc_block_t* blocks = nullptr;
  std::size_t count = 0;
  uc_all_blocks(&blocks, &count);
  for (const uc_block_t& block : std::span(blocks, count)) {
    std::string own = lowerCase(block.name);
    std::erase(own, ' ');
    if (own == wanted) return CharSet(block.start, block.end);
  }
  return std::nullopt;
}

bool CharSet::contains(char32_t c) const {
  return (std::ranges::upper_bound(edges_, c) - edges_.begin()) % 2 == 1;
}

CharSet CharSet::operator|(const CharSet& other) const {
  std::vector<char32_t> candidates;
  std::ranges::set_union(edges_, other.edges_, std::back_inserter(candidates));
  CharSet set;
  for (const char32_t c : candidates) {
    if ((contains(c) || other.contains(c)) != (set.edges_.size() % 2 == 1)) set.edges_.push_back(c);
  }
  return set;
}

CharSet CharSet::operator~() const {
  CharSet set;
  std::ranges::set_symmetric_difference(edges_, std::vector<char32_t>{0, kEndOfUnicode},
                                        std::back_inserter(set.edges_));
  return set;
}

}  // namespace starframe::data
