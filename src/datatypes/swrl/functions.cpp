// Comparisons, and the table of all built-ins.
#include "datatypes/swrl/functions.hpp"

#include "datatypes/date_time.hpp"
#include "datatypes/duration.hpp"

namespace starframe::swrl {
namespace {

std::partial_ordering compareNumbers(const Value& a, const Value& b) {
  const Space wider = std::max(a.space, b.space);
  if (wider == Space::Double) return data::doubleOf(a) <=> data::doubleOf(b);
  if (wider == Space::Float)
    return static_cast<float>(data::doubleOf(a)) <=> static_cast<float>(data::doubleOf(b));
  const auto signedSquare = [](const data::Real& real) -> mpq_class {
    return real.factor * abs(real.factor) * (real.timesRootTwo ? 2 : 1);
  };
  return cmp(signedSquare(data::realOf(a)), signedSquare(data::realOf(b))) <=> 0;
}

std::partial_ordering compareInstants(const data::DateTime& a, const data::DateTime& b) {
  const mpq_class gap = a.seconds - b.seconds;
  if (a.zone.has_value() != b.zone.has_value() && abs(gap) <= data::kLargestZoneMinutes * 60)
    return std::partial_ordering::unordered;
  return sgn(gap) <=> 0;
}

Table makeTable() {
  Table table;
  const auto comparison = [&](const char* name, bool (*accepts)(std::partial_ordering)) {
    table[name] = {2, 2,
                   [accepts](BuiltIn::Arguments both) { return accepts(compareValues(both[0], both[1])); }};
    table[name].compares = BuiltIn::Compares::Order;
  };
  comparison("notEqual", [](std::partial_ordering order) { return std::is_neq(order); });
  comparison("lessThan", [](std::partial_ordering order) { return std::is_lt(order); });
  comparison("lessThanOrEqual", [](std::partial_ordering order) { return std::is_lteq(order); });
  comparison("greaterThan", [](std::partial_ordering order) { return std::is_gt(order); });
  comparison("greaterThanOrEqual", [](std::partial_ordering order) { return std::is_gteq(order); });
  table["equal"] = {2,
                    2,
                    {},
                    [](BuiltIn::Arguments other) { return other[0]; },
                    [](const Value& value) { return std::vector{value}; }};
  table["equal"].compares = table["notEqual"].compares = BuiltIn::Compares::Equality;
  table["booleanNot"] = {2, 2, {}, [](BuiltIn::Arguments truth) -> std::optional<Value> {
                           if (truth[0].space != Space::Boolean) return std::nullopt;
                           return Value{Space::Boolean, truth[0].text == "true" ? "false" : "true"};
                         }};
  addArithmetic(table);
  addStringFunctions(table);
  addDateFunctions(table);
  return table;
}

bool fillOrCompare(std::optional<Value>& argument, Value value) {
  if (argument) return std::is_eq(compareValues(*argument, value));
  argument = std::move(value);
  return true;
}

}  // namespace

const BuiltIn* builtInNamed(std::string_view iri) {
  static const Table table = makeTable();
  if (!iri.starts_with(kNamespace)) return nullptr;
  const auto found = table.find(iri.substr(kNamespace.size()));
  return found == table.end() ? nullptr : &found->second;
}

// A value splits in one way, but other fields may give it too: 18 months are also a year and six months.
bool apply(const BuiltIn& builtIn, std::vector<std::optional<Value>>& arguments) {
  if (builtIn.split && arguments[0]) {
    const bool complete = std::ranges::all_of(arguments, [](const auto& each) { return each.has_value(); });
    std::vector<Value> parts = builtIn.split(*arguments[0]);
    bool holds = parts.size() + 1 >= arguments.size();
    for (std::size_t i = 1; holds && i < arguments.size(); ++i)
      holds = fillOrCompare(arguments[i], std::move(parts[i - 1]));
    if (holds || !complete) return holds;
  }
  std::vector<Value> given;
  for (const std::optional<Value>& argument : std::span(arguments).subspan(builtIn.test ? 0 : 1))
    given.push_back(argument.value());
  if (builtIn.test) return builtIn.test(given);
  std::optional<Value> result = builtIn.compute(given);
  return result && fillOrCompare(arguments[0], std::move(*result));
}

std::partial_ordering compareValues(const Value& a, const Value& b) {
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a, b);
  if (a == b) return std::partial_ordering::equivalent;
  // The bytes of UTF-8 are in the order of the characters.
  if (isString(a) && isString(b) && a.tag == b.tag) return a.text <=> b.text;
  if (a.space != b.space) return std::partial_ordering::unordered;
  if (isTemporal(a.space))
    return compareInstants(*data::parseDateTime(a.text, a.space), *data::parseDateTime(b.text, b.space));
  if (a.space == Space::Duration) {
    // P400Y always lasts as long as P146097D, but XPath does not take them for equal.
    const std::partial_ordering order = compare(*data::parseDuration(a.text), *data::parseDuration(b.text));
    return std::is_eq(order) ? std::partial_ordering::unordered : order;
  }
  if (a.space == Space::Boolean) return (a.text == "true") <=> (b.text == "true");
  return std::partial_ordering::unordered;
}

Value likenessOf(const Value& value) {
  // Adding zero turns -0 into 0.
  if (isNumeric(value))
    return data::roundedValue(Space::Float, static_cast<float>(data::doubleOf(value)) + 0.0F);
  if (isTemporal(value.space))
    return data::realValue({data::parseDateTime(value.text, value.space)->seconds});
  return value.space == Space::Uri ? Value{Space::Text, value.text} : value;
}

}  // namespace starframe::swrl
