// Exact numbers: the value spaces of owl:real, xsd:float and xsd:double.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <string>
#include <string_view>

#include "datatypes/value.hpp"

namespace starframe::data {

// Each holds the real numbers that are in no earlier one.
enum class Stratum : std::uint8_t { Integer, Decimal, Rational, Irrational };

// A rational, or √2 times a rational other than 0. The latter are dense in the real line, so they can
// stand for all irrationals: no data range tells one irrational from its neighbours.
struct Real {
  mpq_class factor;
  bool timesRootTwo = false;
};

Stratum stratumOf(const Real& real);
// The sign of real - bound.
int compare(const Real& real, const mpq_class& bound);
mpz_class floorOf(const mpq_class& number);

// The lexical forms of xsd:integer, xsd:decimal and owl:rational; for Irrational, "n/d*sqrt(2)".
std::optional<Real> parseReal(std::string_view lexical, Stratum form);
// Precondition: the number is in stratum Integer or Decimal.
std::string printDecimal(const mpq_class& number);
Value realValue(const Real& real);
Real realOf(const Value& value);

// A number of this stratum strictly between the two. Precondition: low < high; not Stratum::Integer.
Real realBetween(const mpq_class& low, const mpq_class& high, Stratum stratum);

// `space` is Float or Double. A rank numbers the values from -INF to INF in order, with both zeros at 0.
std::optional<Value> parseFloat(std::string_view lexical, Space space);
std::optional<long> rankOf(const Value& value);  // nothing for NaN
long rankOfInfinity(Space space);
Value floatValue(Space space, long rank);

// The nearest double to a value of Real, Float or Double, and the nearest Float or Double to a double.
double doubleOf(const Value& value);
Value roundedValue(Space space, double number);
// The number that a form such as 5e-05 names exactly. Nothing if it is malformed, or beyond all doubles'
// digits.
std::optional<mpq_class> parseScientific(std::string_view lexical);

}  // namespace starframe::data
