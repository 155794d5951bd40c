// The value spaces of xsd:dateTime, and of the types that have some of its fields.
#pragma once

#include "datatypes/numbers.hpp"

namespace starframe::data {

inline constexpr int kLargestZoneMinutes = 14 * 60;
inline constexpr int kDaySeconds = 86'400;

// The same instant in two time zones is two values, which facets treat alike. A date, a month or a year is
// the instant at which it starts. What a type lacks is filled in: a time is on 1970-01-01, and a month or a
// day is in the leap year 1972.
struct DateTime {
  mpq_class seconds;        // since 1970 in UTC, or as if in UTC when there is no zone
  std::optional<int> zone;  // minutes ahead of UTC

  mpq_class local() const { return seconds + zone.value_or(0) * 60; }
};

// What a clock and a calendar show.
struct CivilTime {
  mpz_class months;  // since January of the year 0
  int day = 1;
  mpq_class ofDay;  // seconds

  mpz_class year() const { return floorOf(mpq_class(months) / 12); }
  long month() const { return mpz_class(months - year() * 12).get_si() + 1; }
};
CivilTime civilTimeOf(const mpq_class& local);
// The local time at which a month starts.
mpz_class startOfMonth(const mpz_class& months);
long daysInMonth(const mpz_class& months);

// Precondition for both: isTemporal(space).
std::optional<DateTime> parseDateTime(std::string_view lexical, Space space);
// Precondition: the seconds are a decimal, and the fields that the space lacks are filled in as above.
Value dateTimeValue(const DateTime& time, Space space);

std::string printZone(std::optional<int> zone);
// The digits after as many zeros as fill the width.
std::string padded(std::string digits, std::size_t width);

}  // namespace starframe::data
