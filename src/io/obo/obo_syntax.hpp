// The lines of an OBO 1.2 or 1.4 file: stanzas of clauses, "tag: value {qualifiers} ! comment".
#pragma once

#include "io/document.hpp"

namespace starframe::io::obo {

// Escapes are resolved in all but `raw`.
struct Clause {
  Location location;
  std::string_view tag;
  std::string_view raw;  // the value
  std::vector<std::pair<std::string, std::string>> qualifiers;

  std::string text() const;
  // The value split at spaces, with each quoted string as one word, up to a [list of references].
  struct Word {
    std::string text;
    bool quoted = false;
  };
  std::vector<Word> words() const;
  // The identifiers in the [list of references].
  std::vector<std::string> references() const;
  // Null if it has none of this name.
  const std::string* qualifier(std::string_view name) const;
};

struct Stanza {
  Location location;
  std::string_view type;  // empty for the header
  std::vector<Clause> clauses;

  const Clause* find(std::string_view tag) const;
  bool isTrue(std::string_view tag) const;
};

// The header comes first. Views point into the document's text.
std::vector<Stanza> readStanzas(Document& document);

}  // namespace starframe::io::obo
