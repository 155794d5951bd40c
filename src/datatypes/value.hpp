// Data values in canonical form.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <string>

namespace starframe {

// The pairwise disjoint parts of the data domain. Other holds the values of no built-in datatype.
enum class Space : std::uint8_t {
  Real,
  Float,
  Double,
  Boolean,
  DateTime,
  Text,
  Uri,
  Hex,
  Base64,
  Xml,
  Other
};

// Equal exactly when they are the same value: "1"^^xsd:int is "1.0"^^xsd:decimal, and is not
// "1"^^xsd:float. The order is for sorting only.
struct Value {
  Space space = Space::Other;
  std::string text;  // a lexical form that depends on the value alone
  std::string tag;   // the language tag of a Text, in lower case
  auto operator<=>(const Value&) const = default;
};

}  // namespace starframe

template <>
struct std::hash<starframe::Value> {
  std::size_t operator()(const starframe::Value& value) const noexcept {
    const std::hash<std::string> hashText;
    return hashText(value.text) + 31 * hashText(value.tag) + static_cast<std::size_t>(value.space);
  }
};
