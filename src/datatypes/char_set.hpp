// Sets of Unicode code points, with those that XML Schema's regular expressions can name.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace starframe::data {

class CharSet {
 public:
  CharSet() = default;
  CharSet(char32_t first, char32_t last) : edges_{first, last + 1} {}

  // \s, \i, \c, \d, \w, and their complements in upper case.
  static std::optional<CharSet> ofEscape(char32_t letter);
  // What stands in \p{…}: a general category such as Lu, or a block such as IsGreek.
  static std::optional<CharSet> ofProperty(const std::string& name);

  bool contains(char32_t c) const;
  CharSet operator|(const CharSet& other) const;
  CharSet operator~() const;
  CharSet operator-(const CharSet& other) const { return ~(~*this | other); }

  // Ascending; membership starts false and flips at each.
  const std::vector<char32_t>& edges() const { return edges_; }

 private:
  static CharSet ofCategories(std::uint32_t mask);

  std::vector<char32_t> edges_;
};

}  // namespace starframe::data
