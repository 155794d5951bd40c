// The OWL 2 datatype map, with the other datatypes of XML Schema and RDF that have a meaning of their own.
#pragma once

#include "datatypes/duration.hpp"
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
  DurationPart part = DurationPart::Both;
};

// Null for any other datatype, and for rdfs:Literal.
const Builtin* builtinDatatype(std::string_view datatype);
// The datatype whose values are those of the space. Precondition: not Real, Text or Other.
std::string_view datatypeOf(Space space);
// Whether it lies in a namespace of XML Schema, RDF or OWL and names no datatype there.
bool isMisspeltDatatype(std::string_view datatype);
// The built-in datatype whose local name is spelt most like that of a misspelt one; empty if none is near.
std::string_view nearestDatatype(std::string_view datatype);
// Precondition: it has a pattern.
const Pattern& patternOf(const Builtin& builtin);

// The characters that strings may hold: those of XML 1.1.
const CharSet& stringCharacters();
// The language tags, in lower case.
const Pattern& languageTags();

}  // namespace starframe::data
