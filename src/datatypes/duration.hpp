// The value space of xsd:duration.
#pragma once

#include <array>
#include <compare>

#include "datatypes/numbers.hpp"

namespace starframe::data {

// The two have no opposite signs. A month is no fixed number of seconds.
struct Duration {
  mpz_class months;
  mpq_class seconds;
};

// xsd:duration and its two subtypes.
enum class DurationPart : std::uint8_t { Both, YearMonth, DayTime };

std::optional<Duration> parseDuration(std::string_view lexical, DurationPart part = DurationPart::Both);
// Precondition: the seconds are a decimal.
Value durationValue(const Duration& duration);

// How many seconds it lasts from each of the four instants by which XML Schema orders durations.
using DurationLengths = std::array<mpq_class, 4>;
DurationLengths lengthsOf(const Duration& duration);
// One is less if it is shorter from all four. So P1M and P30D are unordered.
std::partial_ordering compare(const Duration& a, const Duration& b);

}  // namespace starframe::data
