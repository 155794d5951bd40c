// Integers, decimals and rationals are exact. With a float or a double among the arguments, the result has
// the wider of those types.
#include "datatypes/swrl/arithmetic.hpp"

#include <cmath>

#include "datatypes/limits.hpp"
#include "datatypes/swrl/functions.hpp"
#include "support/errors.hpp"

namespace starframe::swrl {
namespace {

using Exact = std::optional<mpq_class>;

mpz_class tenTo(unsigned long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

mpz_class truncated(const mpq_class& number) { return number.get_num() / number.get_den(); }
bool isDecimal(const mpq_class& number) { return data::stratumOf({number}) <= data::Stratum::Decimal; }

mpq_class roundedToEven(const mpq_class& number, const mpq_class& unit) {
  const mpq_class raised = number / unit + mpq_class(1, 2);
  const mpz_class whole = data::floorOf(raised);
  return unit * (raised == whole && whole % 2 != 0 ? mpz_class(whole - 1) : whole);
}

// A quotient of decimals is a decimal, so that it fits the range that its operands have.
Exact quotientOf(const mpq_class& a, const mpq_class& b) {
  if (b == 0) return std::nullopt;
  return isDecimal(a) && isDecimal(b) ? asDecimal(a / b) : mpq_class(a / b);
}

Exact powerOf(const mpq_class& base, const mpz_class& exponent) {
  const std::size_t bits = mpz_sizeinbase(base.get_num_mpz_t(), 2) + mpz_sizeinbase(base.get_den_mpz_t(), 2);
  if (abs(exponent) * bits > limits::datatypes_arithmetic::kMostPowerBits)
    throw Interrupted(StopCause::Limit, "a rule computes a power of more than " +
                                            std::to_string(limits::datatypes_arithmetic::kMostPowerBits) +
                                            " bits");
  mpq_class power;
  mpz_pow_ui(power.get_num_mpz_t(), base.get_num_mpz_t(), exponent.get_ui());
  mpz_pow_ui(power.get_den_mpz_t(), base.get_den_mpz_t(), exponent.get_ui());
  return exponent < 0 ? quotientOf(1, power) : power;
}

struct Operation {
  Exact (*exact)(const mpq_class&, const mpq_class&);  // null if the result is a double in any case
  double (*rounded)(double, double);

  std::optional<Value> operator()(const Value& a, const Value& b) const {
    const Space wider = std::max(a.space, b.space);
    if (wider > Space::Double) return std::nullopt;
    if (exact == nullptr)
      return data::roundedValue(Space::Double, rounded(data::doubleOf(a), data::doubleOf(b)));
    if (wider != Space::Real) {
      const auto widened = [&](const Value& value) {
        return data::doubleOf(data::roundedValue(wider, data::doubleOf(value)));
      };
      return data::roundedValue(wider, rounded(widened(a), widened(b)));
    }
    const Exact first = rationalOf(a);
    const Exact second = rationalOf(b);
    const Exact result = first && second ? exact(*first, *second) : std::nullopt;
    return result ? std::optional(data::realValue({*result})) : std::nullopt;
  }
};

// a idiv b is (a div b) cast as xs:integer, so a quotient of floats or doubles is rounded before it is cut.
std::optional<Value> integerQuotient(BuiltIn::Arguments operands) {
  const Operation divide{
      [](const mpq_class& a, const mpq_class& b) { return b == 0 ? Exact() : Exact(a / b); },
      [](double a, double b) { return a / b; }};
  const std::optional<Value> quotient = divide(operands[0], operands[1]);
  const Exact finite = quotient ? rationalOf(*quotient) : std::nullopt;
  return finite ? std::optional(data::realValue({truncated(*finite)})) : std::nullopt;
}

std::optional<Value> raised(BuiltIn::Arguments operands) {
  const Exact exponent = rationalOf(operands[1]);
  const bool inexact =
      std::max(operands[0].space, operands[1].space) == Space::Real && exponent && exponent->get_den() != 1;
  Operation power{[](const mpq_class& a, const mpq_class& b) { return powerOf(a, b.get_num()); },
                  [](double a, double b) { return std::pow(a, b); }};
  if (inexact) power.exact = nullptr;
  return power(operands[0], operands[1]);
}

std::optional<Value> roundedToPlaces(BuiltIn::Arguments operands) {
  const Exact number = rationalOf(operands[0]);
  const Exact places = operands.size() > 1 ? rationalOf(operands[1]) : mpq_class(0);
  if (operands[0].space > Space::Double || !places || places->get_den() != 1) return std::nullopt;
  if (!number) return operands[0];
  // A decimal has fewer places than its denominator has bits, and fewer digits than its numerator has.
  const auto bits = [](const mpz_class& whole) { return mpq_class(mpz_sizeinbase(whole.get_mpz_t(), 2)); };
  if (isDecimal(*number) && *places > bits(number->get_den())) return operands[0];
  const mpq_class kept = std::max<mpq_class>(*places, -bits(number->get_num()) - 1);
  const mpq_class scale = *powerOf(10, abs(kept.get_num()));
  Value exact = data::realValue({roundedToEven(*number, kept > 0 ? mpq_class(1 / scale) : scale)});
  if (operands[0].space == Space::Real) return exact;
  return data::roundedValue(operands[0].space,
                            std::copysign(data::doubleOf(exact), data::doubleOf(operands[0])));
}

}  // namespace

std::optional<mpq_class> rationalOf(const Value& value) {
  if (value.space > Space::Double) return std::nullopt;
  if (value.space != Space::Real) {
    const double number = data::doubleOf(value);
    return std::isfinite(number) ? Exact(number) : std::nullopt;
  }
  data::Real real = data::realOf(value);
  return real.timesRootTwo ? std::nullopt : Exact(std::move(real.factor));
}

std::optional<mpq_class> shortestRationalOf(const Value& value) {
  if (value.space != Space::Float && value.space != Space::Double) return rationalOf(value);
  return data::parseScientific(data::roundedValue(Space::Double, data::doubleOf(value)).text);
}

double roundedHalfUp(double number) {
  return number - std::floor(number) >= 0.5 ? std::ceil(number) : std::floor(number);
}

mpq_class asDecimal(const mpq_class& number) {
  return isDecimal(number) ? number : roundedToEven(number, mpq_class(1, tenTo(18)));
}

void addArithmetic(Table& table) {
  using Number = const mpq_class&;
  // One operand is taken twice, and several from the left.
  const auto define = [&](const char* name, std::size_t fewest, std::size_t most, Operation operation) {
    table[name] = {fewest, most, {}, [operation](BuiltIn::Arguments operands) {
                     if (operands.size() == 1) return operation(operands[0], operands[0]);
                     std::optional<Value> result = operands[0];
                     for (const Value& operand : operands.subspan(1)) {
                       if (result) result = operation(*result, operand);
                     }
                     return result;
                   }};
  };
  define("add", 3, SIZE_MAX,
         {[](Number a, Number b) { return Exact(a + b); }, [](double a, double b) { return a + b; }});
  define("subtract", 3, 3,
         {[](Number a, Number b) { return Exact(a - b); }, [](double a, double b) { return a - b; }});
  define("multiply", 3, SIZE_MAX,
         {[](Number a, Number b) { return Exact(a * b); }, [](double a, double b) { return a * b; }});
  define("divide", 3, 3, {quotientOf, [](double a, double b) { return a / b; }});
  define("mod", 3, 3,
         {[](Number a, Number b) { return b == 0 ? Exact() : Exact(a - b * truncated(a / b)); },
          [](double a, double b) { return std::fmod(a, b); }});
  define("unaryPlus", 2, 2, {[](Number a, Number) { return Exact(a); }, [](double a, double) { return a; }});
  define("unaryMinus", 2, 2,
         {[](Number a, Number) { return Exact(-a); }, [](double a, double) { return -a; }});
  define("abs", 2, 2,
         {[](Number a, Number) { return Exact(abs(a)); }, [](double a, double) { return std::fabs(a); }});
  define("floor", 2, 2,
         {[](Number a, Number) { return Exact(data::floorOf(a)); },
          [](double a, double) { return std::floor(a); }});
  define("ceiling", 2, 2,
         {[](Number a, Number) { return Exact(-data::floorOf(-a)); },
          [](double a, double) { return std::ceil(a); }});
  define("round", 2, 2,
         {[](Number a, Number) { return Exact(data::floorOf(a + mpq_class(1, 2))); },
          [](double a, double) { return roundedHalfUp(a); }});
  define("sin", 2, 2, {nullptr, [](double a, double) { return std::sin(a); }});
  define("cos", 2, 2, {nullptr, [](double a, double) { return std::cos(a); }});
  define("tan", 2, 2, {nullptr, [](double a, double) { return std::tan(a); }});
  table["integerDivide"] = {3, 3, {}, integerQuotient};
  table["pow"] = {3, 3, {}, raised};
  table["roundHalfToEven"] = {2, 3, {}, roundedToPlaces};
}

}  // namespace starframe::swrl
