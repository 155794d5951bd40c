// Years are unbounded. The Gregorian calendar repeats every 400 years, so std::chrono is asked only about
// the place in such an era.

#include "datatypes/date_time.hpp"

#include <chrono>

#include "support/text.hpp"

namespace starframe::data {
namespace {

constexpr int kEraMonths = 400 * 12;
constexpr int kEraDays = 146'097;

// Each 9 in `shape` stands for a digit.
bool hasShape(std::string_view text, std::string_view shape) {
  return std::ranges::equal(text, shape,
                            [](char c, char wanted) { return wanted == '9' ? isDigit(c) : c == wanted; });
}

int twoDigits(std::string_view text, std::size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; }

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

// A lexical form of xsd:dateTime is `before`, then that of the space without `dashes`, then `after`.
struct Omission {
  std::string_view before;
  std::string_view dashes;
  std::string_view after;
};

Omission omissionOf(Space space) {
  switch (space) {
    case Space::Date:
      return {"", "", "T00:00:00"};
    case Space::Time:
      return {"1970-01-01T", "", ""};
    case Space::GYear:
      return {"", "", "-01-01T00:00:00"};
    case Space::GYearMonth:
      return {"", "", "-01T00:00:00"};
    case Space::GMonth:
      return {"1972-", "--", "-01T00:00:00"};
    case Space::GMonthDay:
      return {"1972-", "--", "T00:00:00"};
    case Space::GDay:
      return {"1972-12-", "---", "T00:00:00"};
    default:
      return {};
  }
}

std::optional<mpq_class> parseLocalTime(std::string_view lexical) {
  constexpr std::string_view kShape = "-99-99T99:99:99";
  const std::size_t yearEnd = lexical.find('-', 1);
  if (yearEnd == std::string_view::npos) return std::nullopt;
  const std::string_view year = lexical.substr(0, yearEnd);
  const std::string_view digits = year.substr(year.starts_with('-') ? 1 : 0);
  const std::string_view rest = lexical.substr(yearEnd);
  if (!isNumber(digits) || digits.size() < 4 || (digits.size() > 4 && digits[0] == '0') ||
      !hasShape(rest.substr(0, kShape.size()), kShape)) {
    return std::nullopt;
  }
  const std::string_view places = rest.substr(kShape.size());
  if (!places.empty() && (places[0] != '.' || !isNumber(places.substr(1)))) return std::nullopt;

  const int month = twoDigits(rest, 1);
  const int day = twoDigits(rest, 4);
  const mpz_class months = mpz_class(std::string(year), 10) * 12 + month - 1;
  const mpq_class second = parseReal(rest.substr(13), Stratum::Decimal)->factor;
  const mpq_class ofDay = twoDigits(rest, 7) * 3600 + twoDigits(rest, 10) * 60 + second;
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(months)) ||
      twoDigits(rest, 10) > 59 || second >= 60 || ofDay > kDaySeconds) {
    return std::nullopt;
  }
  return mpq_class(startOfMonth(months) + (day - 1) * kDaySeconds + ofDay);
}

}  // namespace

std::string padded(std::string digits, std::size_t width) {
  return digits.insert(0, width - std::min(width, digits.size()), '0');
}

mpz_class startOfMonth(const mpz_class& months) {
  const mpz_class era = floorOf(mpq_class(months) / kEraMonths);
  const auto ofEra = static_cast<int>(mpz_class(months - era * kEraMonths).get_si());
  const std::chrono::sys_days first = std::chrono::year(ofEra / 12) / (ofEra % 12 + 1) / 1;
  return (era * kEraDays + first.time_since_epoch().count()) * kDaySeconds;
}

long daysInMonth(const mpz_class& months) {
  return mpz_class(startOfMonth(months + 1) - startOfMonth(months)).get_si() / kDaySeconds;
}

CivilTime civilTimeOf(const mpq_class& local) {
  const mpz_class days = floorOf(local / kDaySeconds);
  const mpz_class era = floorOf(mpq_class(days) / kEraDays);
  const std::chrono::year_month_day date{
      std::chrono::sys_days(std::chrono::days(mpz_class(days - era * kEraDays).get_si()))};
  return {era * kEraMonths + static_cast<int>(date.year()) * 12 + static_cast<unsigned>(date.month()) - 1,
          static_cast<int>(static_cast<unsigned>(date.day())), local - days * kDaySeconds};
}

std::optional<DateTime> parseDateTime(std::string_view lexical, Space space) {
  const auto [before, dashes, after] = omissionOf(space);
  std::optional<int> zone;
  const bool zoneFits = takeZone(lexical, zone);
  if (!zoneFits || !lexical.starts_with(dashes)) return std::nullopt;
  std::optional<mpq_class> local =
      parseLocalTime(std::string(before).append(lexical.substr(dashes.size())).append(after));
  if (!local) return std::nullopt;
  if (space == Space::Time && *local == kDaySeconds) local = 0;
  return DateTime{*local - zone.value_or(0) * 60, zone};
}

std::string printZone(std::optional<int> zone) {
  if (zone.value_or(0) == 0) return zone ? "Z" : "";
  return field(*zone < 0 ? '-' : '+', std::abs(*zone) / 60) + field(':', std::abs(*zone) % 60);
}

Value dateTimeValue(const DateTime& time, Space space) {
  const CivilTime civil = civilTimeOf(time.local());
  const long minutes = floorOf(civil.ofDay / 60).get_si();
  const mpq_class second = civil.ofDay - minutes * 60;
  const std::string whole = (civil.months < 0 ? "-" : "") +
                            padded(mpz_class(abs(civil.year())).get_str(), 4) + field('-', civil.month()) +
                            field('-', civil.day) + field('T', minutes / 60) + field(':', minutes % 60) +
                            (second < 10 ? ":0" : ":") + printDecimal(second);
  const auto [before, dashes, after] = omissionOf(space);
  return {space, std::string(dashes) +
                     whole.substr(before.size(), whole.size() - before.size() - after.size()) +
                     printZone(time.zone)};
}

}  // namespace starframe::data
