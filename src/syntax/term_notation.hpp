// Expressions as users wrote them, in description logic notation.
#pragma once

#include <span>
#include <string>

#include "syntax/ontology.hpp"

namespace starframe {

// A class or property expression, or a name. Names with the empty prefix lose their colon, and data ranges
// stay in functional syntax.
std::string termNotation(const Ontology& ontology, Term term);

// The texts of the items, with a separator between them.
template <class Items, class Word>
std::string joinTexts(const Items& items, std::string_view separator, const Word& word) {
  std::string text;
  std::string_view before;
  for (const auto& item : items) {
    text.append(before).append(word(item));
    before = separator;
  }
  return text;
}

}  // namespace starframe
