#include "datatypes/numbers.hpp"

#include <array>
#include <bit>
#include <charconv>
#include <clocale>
#include <cmath>
#include <cstdlib>

#include "support/text.hpp"

namespace starframe::data {
namespace {

constexpr std::string_view kRootTwoSuffix = "*sqrt(2)";

mpz_class power(unsigned long base, std::size_t exponent) {
  mpz_class result;
  mpz_ui_pow_ui(result.get_mpz_t(), base, exponent);
  return result;
}

mpq_class fraction(const mpz_class& numerator, const mpz_class& denominator) {
  mpq_class result(numerator, denominator);
  result.canonicalize();
  return result;
}

// The number of decimal places, if it is finite.
std::optional<std::size_t> decimalPlaces(const mpq_class& number) {
  mpz_class rest = number.get_den();
  const std::size_t twos = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(2).get_mpz_t());
  const std::size_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(5).get_mpz_t());
  return rest == 1 ? std::optional(std::max(twos, fives)) : std::nullopt;
}

std::optional<mpq_class> parseDecimal(std::string_view lexical, bool allowPoint) {
  const bool negative = lexical.starts_with('-');
  if (negative || lexical.starts_with('+')) lexical.remove_prefix(1);
  const std::size_t point = allowPoint ? lexical.find('.') : std::string_view::npos;
  const std::string_view places = point == std::string_view::npos ? "" : lexical.substr(point + 1);
  const std::string digits = std::string(lexical.substr(0, point)).append(places);
  if (!isNumber(digits)) return std::nullopt;
  return fraction(mpz_class(digits, 10) * (negative ? -1 : 1), power(10, places.size()));
}

template <class Float>
using BitsOf = std::conditional_t<sizeof(Float) == 4, std::uint32_t, std::uint64_t>;

// Rounds to nearest, and to infinity or zero beyond the range, whatever the program's locale is.
template <class Float>
Float readFloat(const std::string& text) {
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  if constexpr (std::is_same_v<Float, float>) {
    return strtof_l(text.c_str(), nullptr, plain);
  } else {
    return strtod_l(text.c_str(), nullptr, plain);
  }
}

template <class Float>
std::string printFloat(Float number) {
  if (std::isinf(number)) return number < 0 ? "-INF" : "INF";
  std::array<char, 32> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr};
}

// IEEE 754 orders the magnitudes as their bit patterns.
template <class Float>
long rankOfFloat(Float number) {
  const auto magnitude = static_cast<long>(std::bit_cast<BitsOf<Float>>(std::fabs(number)));
  return number < 0 ? -magnitude : magnitude;
}

template <class Float>
std::string printRank(long rank) {
  const auto magnitude = std::bit_cast<Float>(static_cast<BitsOf<Float>>(std::labs(rank)));
  return printFloat(rank < 0 ? -magnitude : magnitude);
}

}  // namespace

Stratum stratumOf(const Real& real) {
  if (real.timesRootTwo) return Stratum::Irrational;
  if (real.factor.get_den() == 1) return Stratum::Integer;
  return decimalPlaces(real.factor) ? Stratum::Decimal : Stratum::Rational;
}

int compare(const Real& real, const mpq_class& bound) {
  if (!real.timesRootTwo) return sgn(real.factor - bound);
  // x ↦ x·|x| keeps the order.
  return sgn(2 * real.factor * abs(real.factor) - bound * abs(bound));
}

mpz_class floorOf(const mpq_class& number) {
  mpz_class result;
  mpz_fdiv_q(result.get_mpz_t(), number.get_num_mpz_t(), number.get_den_mpz_t());
  return result;
}

std::optional<Real> parseReal(std::string_view lexical, Stratum form) {
  if (form <= Stratum::Decimal) {
    std::optional<mpq_class> number = parseDecimal(lexical, form == Stratum::Decimal);
    return number ? std::optional(Real{std::move(*number)}) : std::nullopt;
  }
  const bool irrational = form == Stratum::Irrational;
  if (irrational != lexical.ends_with(kRootTwoSuffix)) return std::nullopt;
  if (irrational) lexical.remove_suffix(kRootTwoSuffix.size());
  const std::size_t slash = lexical.find('/');
  if (slash == std::string_view::npos || !isNumber(lexical.substr(slash + 1))) return std::nullopt;
  const auto numerator = parseDecimal(lexical.substr(0, slash), false);
  const auto denominator = parseDecimal(lexical.substr(slash + 1), false);
  if (!numerator || *denominator == 0) return std::nullopt;
  return Real{*numerator / *denominator, irrational && *numerator != 0};
}

std::string printDecimal(const mpq_class& number) {
  const std::size_t places = *decimalPlaces(number);
  std::string digits = mpz_class(abs(number.get_num()) * power(10, places) / number.get_den()).get_str();
  if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0) digits.insert(digits.size() - places, ".");
  return number < 0 ? '-' + digits : digits;
}

Value realValue(const Real& real) {
  if (stratumOf(real) <= Stratum::Decimal) return {Space::Real, printDecimal(real.factor)};
  std::string text = real.factor.get_num().get_str() + '/' + real.factor.get_den().get_str();
  if (real.timesRootTwo) text += kRootTwoSuffix;
  return {Space::Real, std::move(text)};
}

Real realOf(const Value& value) {
  if (value.text.find('/') == std::string::npos) return *parseReal(value.text, Stratum::Decimal);
  return *parseReal(value.text,
                    value.text.ends_with(kRootTwoSuffix) ? Stratum::Irrational : Stratum::Rational);
}

// Tries ever finer grids, of tenths for a decimal and of thirds for a rational that is none.
Real realBetween(const mpq_class& low, const mpq_class& high, Stratum stratum) {
  for (std::size_t places = 1;; places += 1 + places / 8) {
    const mpz_class scale = power(stratum == Stratum::Rational ? 3 : 10, places);
    Real real;
    if (stratum == Stratum::Irrational) {
      const mpz_class rootTwo = sqrt(2 * scale * scale);
      real = {(low + high) / 4 * fraction(rootTwo, scale) + fraction(1, scale), true};
    } else {
      real = {fraction(floorOf(low * scale) + 1, scale)};
    }
    if (real.factor != 0 && stratumOf(real) == stratum && compare(real, low) > 0 && compare(real, high) < 0) {
      return real;
    }
  }
}

std::optional<Value> parseFloat(std::string_view lexical, Space space) {
  if (lexical == "NaN") return Value{space, "NaN"};
  if (lexical != "INF" && lexical != "+INF" && lexical != "-INF") {
    const std::size_t exponent = lexical.find_first_of("eE");
    if (!parseDecimal(lexical.substr(0, exponent), true)) return std::nullopt;
    if (exponent != std::string_view::npos && !parseDecimal(lexical.substr(exponent + 1), false))
      return std::nullopt;
  }
  const std::string text(lexical);
  return Value{space, space == Space::Float ? printFloat(readFloat<float>(text))
                                            : printFloat(readFloat<double>(text))};
}

std::optional<long> rankOf(const Value& value) {
  if (value.text == "NaN") return std::nullopt;
  return value.space == Space::Float ? rankOfFloat(readFloat<float>(value.text))
                                     : rankOfFloat(readFloat<double>(value.text));
}

long rankOfInfinity(Space space) { return *rankOf({space, "INF"}); }

Value floatValue(Space space, long rank) {
  return {space, space == Space::Float ? printRank<float>(rank) : printRank<double>(rank)};
}

double doubleOf(const Value& value) {
  if (value.space == Space::Float) return readFloat<float>(value.text);
  if (value.text.find('/') == std::string::npos) return readFloat<double>(value.text);
  const Real real = realOf(value);
  // GMP rounds towards zero. There is no tie, since the number is no decimal.
  const double inner = real.factor.get_d();
  if (real.timesRootTwo) return inner * std::sqrt(2.0);
  const double outer = std::nextafter(inner, sgn(real.factor) * HUGE_VAL);
  return std::isfinite(outer) && abs(outer - real.factor) < abs(inner - real.factor) ? outer : inner;
}

Value roundedValue(Space space, double number) {
  if (std::isnan(number)) return {space, "NaN"};
  return {space, space == Space::Float ? printFloat(static_cast<float>(number)) : printFloat(number)};
}

std::optional<mpq_class> parseScientific(std::string_view lexical) {
  constexpr long kLargestExponent = 1'100;
  const std::size_t mark = lexical.find_first_of("eE");
  std::optional<mpq_class> mantissa = parseDecimal(lexical.substr(0, mark), true);
  if (!mantissa || mark == std::string_view::npos) return mantissa;
  const std::optional<mpq_class> exponent = parseDecimal(lexical.substr(mark + 1), false);
  if (!exponent || abs(*exponent) > kLargestExponent) return std::nullopt;
  const mpz_class scale = power(10, exponent->get_num().get_ui());
  return *exponent < 0 ? mpq_class(*mantissa / scale) : mpq_class(*mantissa * scale);
}

}  // namespace starframe::data
