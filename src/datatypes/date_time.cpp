// Years are unbounded. The Gregorian calendar repeats every 400 years, so std::chrono is asked only about
// the place in such an era.

#include "datatypes/date_time.hpp"

#include <chrono>

#include "support/text.hpp"

namespace starframe::data {
namespace {

constexpr int kEraYears = 400;
constexpr int kEraDays = 146'097;
constexpr int kDaySeconds = 86'400;

// Each 9 in `shape` stands for a digit.
bool hasShape(std::string_view text, std::string_view shape) {
  return std::ranges::equal(text, shape,
                            [](char c, char wanted) { return wanted == '9' ? isDigit(c) : c == wanted; });
}

int twoDigits(std::string_view text, std::size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; }

std::string padded(std::string digits, std::size_t width) {
  return digits.insert(0, width - std::min(width, digits.size()), '0');
}

std::string field(char separator, long number) { return separator + padded(std::to_string(number), 2); }

// Removes the zone from the end of `text`. False if it is out of range.
bool takeZone(std::string_view& text, std::optional<int>& zone) {
  const std::string_view tail = text.substr(text.size() - std::min<std::size_t>(text.size(), 6));
  if (text.ends_with('Z')) {
    zone = 0;
    text.remove_suffix(1);
  } else if (hasShape(tail, "+99:99") || hasShape(tail, "-99:99")) {
    const int minutes = twoDigits(tail, 1) * 60 + twoDigits(tail, 4);
    if (twoDigits(tail, 4) > 59 || minutes > kLargestZoneMinutes) return false;
    zone = tail[0] == '-' ? -minutes : minutes;
    text.remove_suffix(tail.size());
  }
  return true;
}

}  // namespace

std::optional<DateTime> parseDateTime(std::string_view lexical) {
  constexpr std::string_view kShape = "-99-99T99:99:99";
  DateTime time;
  const std::size_t yearEnd = lexical.find('-', 1);
  if (yearEnd == std::string_view::npos) return std::nullopt;
  const std::string_view year = lexical.substr(0, yearEnd);
  const std::string_view digits = year.substr(year.starts_with('-') ? 1 : 0);
  std::string_view rest = lexical.substr(yearEnd);
  if (!isNumber(digits) || digits.size() < 4 || (digits.size() > 4 && digits[0] == '0') ||
      !takeZone(rest, time.zone) || !hasShape(rest.substr(0, kShape.size()), kShape)) {
    return std::nullopt;
  }
  const std::string_view places = rest.substr(kShape.size());
  if (!places.empty() && (places[0] != '.' || !isNumber(places.substr(1)))) return std::nullopt;

  const mpz_class years(std::string(year), 10);
  const mpz_class era = floorOf(mpq_class(years) / kEraYears);
  const std::chrono::year_month_day date{
      std::chrono::year(static_cast<int>(mpz_class(years - era * kEraYears).get_si())),
      std::chrono::month(static_cast<unsigned>(twoDigits(rest, 1))),
      std::chrono::day(static_cast<unsigned>(twoDigits(rest, 4)))};
  const mpq_class second = parseReal(rest.substr(13), Stratum::Decimal)->factor;
  const mpq_class ofDay = twoDigits(rest, 7) * 3600 + twoDigits(rest, 10) * 60 + second;
  if (!date.ok() || twoDigits(rest, 10) > 59 || second >= 60 || ofDay > kDaySeconds) return std::nullopt;
  const long days = std::chrono::sys_days(date).time_since_epoch().count();
  time.seconds = (era * kEraDays + days) * kDaySeconds + ofDay - time.zone.value_or(0) * 60;
  return time;
}

Value dateTimeValue(const DateTime& time) {
  const mpq_class local = time.seconds + time.zone.value_or(0) * 60;
  const mpz_class days = floorOf(local / kDaySeconds);
  const mpz_class era = floorOf(mpq_class(days) / kEraDays);
  const std::chrono::year_month_day date{
      std::chrono::sys_days(std::chrono::days(mpz_class(days - era * kEraDays).get_si()))};
  const mpz_class year = era * kEraYears + static_cast<int>(date.year());
  const mpq_class ofDay = local - days * kDaySeconds;
  const long minutes = floorOf(ofDay / 60).get_si();
  const mpq_class second = ofDay - minutes * 60;

  std::string text = (year < 0 ? "-" : "") + padded(mpz_class(abs(year)).get_str(), 4) +
                     field('-', static_cast<unsigned>(date.month())) +
                     field('-', static_cast<unsigned>(date.day())) + field('T', minutes / 60) +
                     field(':', minutes % 60) + (second < 10 ? ":0" : ":") + printDecimal(second);
  if (time.zone == 0) {
    text += 'Z';
  } else if (time.zone) {
    text +=
        field(*time.zone < 0 ? '-' : '+', std::abs(*time.zone) / 60) + field(':', std::abs(*time.zone) % 60);
  }
  return {Space::DateTime, std::move(text)};
}

}  // namespace starframe::data
