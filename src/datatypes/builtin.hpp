// The OWL 2 datatype map, and rdf:langString.
#pragma once

#include "datatypes/numbers.hpp"
#include "datatypes/pattern.hpp"

namespace starframe::data {

// The datatype of the values in Space::Other. Only models use it.
inline constexpr std::string_view kOtherDatatype = "urn:starframe:otherValue";

// The values of `space` that meet all the other fields.
struct Builtin {
  Space space = Space::Other;
  std::optional<bool> marked;  // whether they have a language tag or a time zone
  const char* pattern = nullptr;
  Stratum widest = Stratum::Irrational;
  const char* least = nullptr;
  const char* greatest = nullptr;
};

// Null for any other datatype, and for rdfs:Literal.
const Builtin* builtinDatatype(std::string_view datatype);
// Precondition: it has a pattern.
const Pattern& patternOf(const Builtin& builtin);

// The characters that strings may hold: those of XML 1.1.
const CharSet& stringCharacters();
// The language tags, in lower case.
const Pattern& languageTags();

}  // namespace starframe::data
