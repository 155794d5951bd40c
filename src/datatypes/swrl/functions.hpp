// The built-ins of SWRL, with the meaning of the XPath functions that they are named after.
#pragma once

#include <compare>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "datatypes/value.hpp"
#include "support/text.hpp"

namespace starframe::swrl {

inline constexpr std::string_view kNamespace = "http://www.w3.org/2003/11/swrlb#";

// A built-in is false of arguments of the wrong type, and where its function has no result.
struct BuiltIn {
  using Arguments = std::span<const Value>;

  std::size_t fewest = 0;  // arguments, with the result
  std::size_t most = 0;
  // Either it is a test, or its first argument is computed from the others.
  std::function<bool(Arguments)> test;
  std::function<std::optional<Value>(Arguments)> compute;
  // Gives the other arguments from the first, or as many as it has. Most built-ins cannot.
  std::function<std::vector<Value>(const Value&)> split;

  // What lets a data range stand for a test (outcome_ranges.hpp). Either its outcome depends only on how its
  // two arguments compare, or its second argument gives an expression of XPath that the first must match.
  enum class Compares : std::uint8_t { No, Equality, Order };
  Compares compares = Compares::No;
  std::string (*expression)(const std::string&) = nullptr;
};

inline bool isNumeric(const Value& value) { return value.space <= Space::Double; }
inline bool isString(const Value& value) { return value.space == Space::Text || value.space == Space::Uri; }

// Null if starframe has none with this IRI.
const BuiltIn* builtInNamed(std::string_view iri);

// Whether the built-in holds once the missing arguments are filled in, which this does. Throws Interrupted if
// a result is too large, and InputError on a malformed pattern.
// Precondition: only the first is missing and there is `compute`, or the first is there and there is `split`.
bool apply(const BuiltIn& builtIn, std::vector<std::optional<Value>>& arguments);

// Numbers of different types are compared in the wider one, instants whatever their zones, and URIs as
// strings.
std::partial_ordering compareValues(const Value& a, const Value& b);
// The same for all values that compare equal, and for few others.
Value likenessOf(const Value& value);

// The expression of XPath that matches this text.
std::string quotedExpression(const std::string& text);

// The table is filled by subject, under names without the namespace.
using Table = TextMap<BuiltIn>;
void addArithmetic(Table& table);
void addStringFunctions(Table& table);
void addDateFunctions(Table& table);

}  // namespace starframe::swrl
