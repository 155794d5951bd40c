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
  Date,
  Time,
  GYear,
  GYearMonth,
  GMonth,
  GMonthDay,
  GDay,
  Duration,
  Text,
  Uri,
  Hex,
  Base64,
  Xml,
  Html,
  Json,
  Other
};

// Its values lie on the time line, and may have a time zone.
constexpr bool isTemporal(Space space) { return space >= Space::DateTime && space <= Space::GDay; }

// Equal exactly when they are the same value: "1"^^xsd:int is "1.0"^^xsd:decimal, and is not
// "1"^^xsd:float. The order is for sorting only.
struct Value {
  Space space = Space::Other;
  std::string text;  // a lexical form that depends on the value alone
  std::string tag;   // the language tag of a Text, in lower case; the undefined datatype of an Other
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
