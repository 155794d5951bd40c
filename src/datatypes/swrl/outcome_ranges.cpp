// Against a fixed value, every other is less, equal, greater or unordered, and a comparison can tell no more.
#include "datatypes/swrl/outcome_ranges.hpp"

#include <cmath>

#include "datatypes/builtin.hpp"
#include "datatypes/value_space.hpp"
#include "syntax/vocabulary.hpp"

namespace starframe::swrl {
namespace {

class OutcomeRanges {
 public:
  explicit OutcomeRanges(Terms& terms) : terms_(terms) {}

  Term ofMatch(const BuiltIn& test, const Value& value, const Value& other) {
    if (!isString(other)) return terms_.leaf(Kind::Datatype, iri::kLiteral);
    const Term range = matching(iri::kPlainLiteral, test.expression(other.text));
    return test.test(std::vector{value, other}) ? range : outside(range);
  }

  Term ofComparison(const BuiltIn& test, const Value& value, const Value& other) {
    const std::partial_ordering order = compareValues(value, other);
    if (isNumeric(other)) {
      if (isNumeric(value)) return ofNumbers(value, other, order);
      return outside(
          terms_.make(Kind::DataUnionOf, {typeOf(Space::Real), typeOf(Space::Float), typeOf(Space::Double)}));
    }
    if (isTemporal(other.space) || other.space == Space::Duration)
      return value.space == other.space ? ofTimes(other, order) : outside(typeOf(other.space));
    // Of the rest, only the same value is equal, and the URI with the text of a string.
    if (std::is_eq(order)) return {};
    const bool plain = isString(other) && other.tag.empty();
    if (test.compares == BuiltIn::Compares::Equality) {
      if (!plain) return outside(only(other));
      return outside(
          terms_.make(Kind::DataUnionOf, {only({Space::Text, other.text}), only({Space::Uri, other.text})}));
    }
    if (!plain) return {};
    if (order == std::partial_ordering::unordered) return outside(matching(iri::kString, ""));
    const Term before = matching(iri::kString, expressionBefore(other.text));
    if (std::is_lt(order)) return before;
    const Term same = matching(iri::kString, '^' + quotedExpression(other.text) + '$');
    return terms_.make(Kind::DataIntersectionOf,
                       {matching(iri::kString, ""), outside(before), outside(same)});
  }

 private:
  Term outside(Term range) { return terms_.make(Kind::DataComplementOf, {range}); }
  Term only(const Value& value) { return terms_.make(Kind::DataOneOf, {termOfValue(terms_, value)}); }
  Term typeOf(Space space) {
    return space == Space::Real ? terms_.leaf(Kind::Datatype, std::string(iri::kOwl) + "real")
                                : terms_.leaf(Kind::Datatype, data::datatypeOf(space));
  }
  Term bounded(const char* facet, const Value& bound) {
    return terms_.make(Kind::DatatypeRestriction,
                       {typeOf(bound.space), terms_.leaf(Kind::Iri, std::string(iri::kXsd) + facet),
                        termOfValue(terms_, bound)});
  }
  Term level(const Value& bound) {
    return terms_.make(Kind::DataIntersectionOf,
                       {bounded("minInclusive", bound), bounded("maxInclusive", bound)});
  }

  // The URIs and the strings of the datatype that match.
  Term matching(std::string_view strings, const std::string& expression) {
    const auto restricted = [&](Term datatype) {
      return terms_.make(Kind::DatatypeRestriction, {datatype, terms_.leaf(Kind::Iri, data::kMatchesFacet),
                                                     termOfValue(terms_, {Space::Text, expression})});
    };
    return terms_.make(Kind::DataUnionOf,
                       {restricted(terms_.leaf(Kind::Datatype, strings)), restricted(typeOf(Space::Uri))});
  }

  // A text comes before another if, after a common start, it ends or has a lesser character.
  static std::string expressionBefore(const std::string& text) {
    std::string expression = "[a-[a]]";  // matches nothing
    std::string start;
    for (const char32_t c : codePoints(text)) {
      std::string character;
      appendUtf8(character, c);
      character = quotedExpression(character);
      expression.append("|^").append(start).append("($|[^").append(character).append("-\U0010FFFF])");
      start += character;
    }
    return expression;
  }

  // Facets order instants and durations as compareValues does.
  Term ofTimes(const Value& other, std::partial_ordering order) {
    const Term less = bounded("maxExclusive", other);
    const Term greater = bounded("minExclusive", other);
    const Term equal = other.space == Space::Duration ? only(other) : level(other);
    if (order != std::partial_ordering::unordered)
      return std::is_lt(order) ? less : std::is_gt(order) ? greater : equal;
    return outside(terms_.make(Kind::DataUnionOf, {less, greater, equal}));
  }

  Term ofNumbers(const Value& value, const Value& other, std::partial_ordering order) {
    if (other.text == "NaN") return typeOf(value.space);
    if (value.text == "NaN" || (other.space == Space::Real && data::realOf(other).timesRootTwo)) return {};
    if (value.space == Space::Real && other.space != Space::Real) return ofPromoted(value, other, order);
    // No value of the space lies between the other and this bound.
    const Value bound =
        value.space == other.space ? other : data::roundedValue(value.space, data::doubleOf(other));
    if (std::is_eq(order)) return level(bound);
    const bool inclusive = compareValues(bound, other) == order;
    if (std::is_lt(order)) return bounded(inclusive ? "maxInclusive" : "maxExclusive", bound);
    return bounded(inclusive ? "minInclusive" : "minExclusive", bound);
  }

  // A real number is rounded before it is compared with a float or a double. Rounding keeps the order, so the
  // numbers that equal it lie between two thresholds. A threshold itself is left to an instance of its own.
  Term ofPromoted(const Value& value, const Value& other, std::partial_ordering order) {
    const data::Real real = data::realOf(value);
    std::vector<Term> bounds{typeOf(Space::Real)};
    for (const int side : {-1, 1}) {
      if (side < 0 ? std::is_gt(order) : std::is_lt(order)) continue;
      const std::optional<mpq_class> limit = thresholdOf(other, side);
      if (!limit) continue;
      const int wanted = std::is_eq(order) ? -side : side;
      if (data::compare(real, *limit) != wanted) return {};
      bounds.push_back(bounded(wanted > 0 ? "minExclusive" : "maxExclusive", data::realValue({*limit})));
    }
    return terms_.make(Kind::DataIntersectionOf, bounds);
  }

  // Where real numbers stop rounding to this one, below it or above. Nothing beyond an infinity.
  static std::optional<mpq_class> thresholdOf(const Value& number, int side) {
    const long rank = *data::rankOf(number);
    const long infinity = data::rankOfInfinity(number.space);
    if (rank == side * infinity) return std::nullopt;
    const auto position = [&](long at) -> mpq_class {
      if (std::labs(at) < infinity) return data::doubleOf(data::floatValue(number.space, at));
      const mpq_class beyond(mpz_class(1) << (number.space == Space::Float ? 128U : 1024U));
      return at < 0 ? mpq_class(-beyond) : beyond;
    };
    mpq_class middle = (position(rank) + position(rank + side)) / 2;
    if (number.space == Space::Double) return middle;
    // The way to a float leads through a double, and `middle` is one. So the threshold is that double's.
    const Value tie = data::roundedValue(Space::Double, middle.get_d());
    const bool inside = std::is_eq(compareValues(data::realValue({middle}), number));
    return thresholdOf(tie, inside ? side : -side);
  }

  Terms& terms_;
};

}  // namespace

Term rangeOfOutcome(Terms& terms, const BuiltIn& test, std::size_t position, const Value& value,
                    const Value& other) {
  if (test.compares != BuiltIn::Compares::No) return OutcomeRanges(terms).ofComparison(test, value, other);
  return test.expression != nullptr && position == 0 ? OutcomeRanges(terms).ofMatch(test, value, other)
                                                     : Term();
}

}  // namespace starframe::swrl
