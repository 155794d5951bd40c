#include "checker/values.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <set>

#include "syntax/vocabulary.hpp"

namespace starframe::checker {
namespace {

// No value is in two families.
enum class Family { Number, String, Tagged, Boolean, Float, Double, Other };
// The narrowest of the four kinds of number that has a value.
enum class Grain { Integer, Decimal, Rational, Real };

struct Value {
  Family family = Family::Other;
  std::string text;  // identifies it within a family other than numbers
  mpq_class number;
  Grain grain = Grain::Integer;
  bool unnamed = false;  // stands for values that no literal of the clause names

  bool isSame(const Value& other) const {
    return !unnamed && family == other.family && text == other.text && number == other.number;
  }
};

struct Space {
  Family family;
  Grain grain = Grain::Real;
  const char* least = nullptr;
  const char* most = nullptr;
};

std::optional<Space> spaceOf(std::string_view datatype) {
  constexpr Family kNumber = Family::Number;
  constexpr Grain kInteger = Grain::Integer;
  static const std::map<std::string_view, Space> spaces{
      {"string", {Family::String}},
      {"boolean", {Family::Boolean}},
      {"float", {Family::Float}},
      {"double", {Family::Double}},
      {"decimal", {kNumber, Grain::Decimal}},
      {"integer", {kNumber, kInteger}},
      {"nonNegativeInteger", {kNumber, kInteger, "0"}},
      {"positiveInteger", {kNumber, kInteger, "1"}},
      {"nonPositiveInteger", {kNumber, kInteger, nullptr, "0"}},
      {"negativeInteger", {kNumber, kInteger, nullptr, "-1"}},
      {"long", {kNumber, kInteger, "-9223372036854775808", "9223372036854775807"}},
      {"int", {kNumber, kInteger, "-2147483648", "2147483647"}},
      {"short", {kNumber, kInteger, "-32768", "32767"}},
      {"byte", {kNumber, kInteger, "-128", "127"}},
      {"unsignedLong", {kNumber, kInteger, "0", "18446744073709551615"}},
      {"unsignedInt", {kNumber, kInteger, "0", "4294967295"}},
      {"unsignedShort", {kNumber, kInteger, "0", "65535"}},
      {"unsignedByte", {kNumber, kInteger, "0", "255"}}};
  if (datatype == std::string(iri::kOwl) + "real") return Space{kNumber, Grain::Real};
  if (datatype == std::string(iri::kOwl) + "rational") return Space{kNumber, Grain::Rational};
  if (!datatype.starts_with(iri::kXsd)) return {};
  const auto found = spaces.find(datatype.substr(iri::kXsd.size()));
  return found == spaces.end() ? std::nullopt : std::optional(found->second);
}

bool isIn(const Value& value, const Space& space) {
  return value.family == space.family && value.grain <= space.grain &&
         (space.least == nullptr || value.number >= mpq_class(space.least)) &&
         (space.most == nullptr || value.number <= mpq_class(space.most));
}

Value numberOf(const mpq_class& number) {
  mpz_class rest = number.get_den();
  for (const mpz_class& factor : {mpz_class(2), mpz_class(5)})
    mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), factor.get_mpz_t());
  const Grain grain = number.get_den() == 1 ? Grain::Integer : rest == 1 ? Grain::Decimal : Grain::Rational;
  return {Family::Number, {}, number, grain};
}

bool isDigits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::optional<Value> readNumber(std::string text, Grain grain) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.erase(0, 1);
  std::string below = "1";
  if (const std::size_t slash = text.find('/'); grain == Grain::Rational && slash != std::string::npos) {
    below = text.substr(slash + 1);
    text.resize(slash);
  } else if (const std::size_t point = text.find('.');
             grain == Grain::Decimal && point != std::string::npos) {
    text.erase(point, 1);
    below.append(text.size() - point, '0');
  }
  if (!isDigits(text) || !isDigits(below) || mpz_class(below, 10) == 0) return {};
  mpq_class number(mpz_class(text, 10), mpz_class(below, 10));
  number.canonicalize();
  return numberOf(minus ? mpq_class(-number) : number);
}

// The two zeros are two values.
template <class Real>
std::optional<Value> readFloating(std::string_view text, Family family) {
  if (text.starts_with('+')) text.remove_prefix(1);
  if (text == "INF" || text == "-INF" || text == "NaN") return Value{family, std::string(text), 0};
  Real real = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), real);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(real)) return {};
  return Value{family, std::signbit(real) ? "-" : "+", static_cast<double>(real)};
}

std::optional<Value> valueOf(const Node& literal) {
  if (literal.form != Form::Value) return {};
  const std::string& text = literal.texts[0];
  if (const std::string& tag = literal.texts[2]; !tag.empty()) {
    const auto isLower = [](char c) { return c == '-' || (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9'); };
    if (literal.texts[1] != iri::kPlainLiteral || !std::ranges::all_of(tag, isLower)) return {};
    return Value{Family::Tagged, text + '@' + tag, 0};
  }
  const std::optional<Space> space = spaceOf(literal.texts[1]);
  if (!space) return {};
  switch (space->family) {
    case Family::Number: {
      const std::optional<Value> value = readNumber(text, space->grain);
      return value && isIn(*value, *space) ? value : std::nullopt;
    }
    case Family::Boolean:
      if (text == "true" || text == "1") return Value{Family::Boolean, "true", 0};
      if (text == "false" || text == "0") return Value{Family::Boolean, "false", 0};
      return {};
    case Family::Float:
      return readFloating<float>(text, Family::Float);
    case Family::Double:
      return readFloating<double>(text, Family::Double);
    default:
      return Value{Family::String, text, 0};
  }
}

// A set that the checker understands: one value, or a space with perhaps a bound.
struct Range {
  bool complement = false;
  std::optional<Space> space;
  std::optional<Value> value;
  std::string facet;

  bool has(const Value& candidate) const {
    if (!space) return candidate.isSame(*value) != complement;
    bool inside = isIn(candidate, *space);
    if (inside && value) {
      const int order = cmp(candidate.number, value->number);
      inside = order == 0 ? facet.ends_with("Inclusive") : (order > 0) == facet.starts_with("min");
    }
    return inside != complement;
  }
};

std::optional<Range> rangeOf(const Expressions& e, Expr set) {
  const Node& node = e[set];
  Range range{set.negative(), {}, {}, {}};
  if (node.form == Form::Datatype || node.form == Form::Facet) range.space = spaceOf(node.texts[0]);
  if (node.form == Form::One || node.form == Form::Facet) range.value = valueOf(e[node.operands[0]]);
  if (node.form != Form::Facet) return range.space || range.value ? std::optional(range) : std::nullopt;
  if (!range.space || range.space->family != Family::Number) return {};
  if (!range.value || range.value->family != Family::Number) return {};
  for (const char* facet : {"minInclusive", "minExclusive", "maxInclusive", "maxExclusive"}) {
    range.facet = facet;
    if (node.texts[1] == std::string(iri::kXsd) + facet) return range;
  }
  return {};
}

// The ranges treat every value as they treat one of these. The numbers that they mention cut the line into
// gaps, and within a gap only the grain of a number tells it from another.
std::vector<Value> samplesFor(const std::vector<Range>& ranges) {
  std::vector<Value> samples{{Family::Boolean, "true", 0}, {Family::Boolean, "false", 0}};
  for (const Family family : {Family::String, Family::Tagged, Family::Float, Family::Double, Family::Other})
    samples.push_back({family, {}, 0, Grain::Integer, true});
  std::set<mpq_class> cuts{0};
  for (const Range& range : ranges) {
    if (range.value) samples.push_back(*range.value);
    if (range.value && range.value->family == Family::Number) cuts.insert(range.value->number);
    if (range.space && range.space->least != nullptr) cuts.emplace(range.space->least);
    if (range.space && range.space->most != nullptr) cuts.emplace(range.space->most);
  }
  const auto addGap = [&](const mpq_class& low, const mpq_class& high) {
    for (const Grain grain : {Grain::Decimal, Grain::Rational, Grain::Real})
      samples.push_back({Family::Number, {}, (low + high) / 2, grain, true});
    mpz_class floor;
    mpz_fdiv_q(floor.get_mpz_t(), low.get_num_mpz_t(), low.get_den_mpz_t());
    if (const mpq_class next(floor + 1); next < high) samples.push_back(numberOf(next));
  };
  mpq_class previous = *cuts.begin() - 2;
  for (const mpq_class& cut : cuts) {
    addGap(previous, cut);
    samples.push_back(numberOf(cut));
    previous = cut;
  }
  addGap(previous, previous + 2);
  return samples;
}

}  // namespace

bool coversValue(const Expressions& expressions, Expr term, std::span<const Expr> sets) {
  std::vector<Range> ranges;
  for (const Expr set : sets) {
    if (std::optional<Range> range = rangeOf(expressions, set)) ranges.push_back(std::move(*range));
  }
  const auto isCovered = [&](const Value& value) {
    return std::ranges::any_of(ranges, [&](const Range& range) { return range.has(value); });
  };
  const std::optional<Value> known = valueOf(expressions[term]);
  return known ? isCovered(*known) : std::ranges::all_of(samplesFor(ranges), isCovered);
}

}  // namespace starframe::checker
