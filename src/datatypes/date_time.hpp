// The value space of xsd:dateTime.
#pragma once

#include "datatypes/numbers.hpp"

namespace starframe::data {

inline constexpr int kLargestZoneMinutes = 14 * 60;

// The same instant in two time zones is two values, which facets treat alike.
struct DateTime {
  mpq_class seconds;        // since 1970 in UTC, or as if in UTC when there is no zone
  std::optional<int> zone;  // minutes ahead of UTC
};

std::optional<DateTime> parseDateTime(std::string_view lexical);
// Precondition: the seconds are a decimal.
Value dateTimeValue(const DateTime& time);

}  // namespace starframe::data
