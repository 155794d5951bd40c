#include "datatypes/duration.hpp"

#include "datatypes/date_time.hpp"
#include "support/text.hpp"

namespace starframe::data {
namespace {

// Reads numbers, each with one of the units after it, in the order of the units. Only seconds have a point.
std::optional<std::array<mpq_class, 3>> parseAmounts(std::string_view text, std::string_view units) {
  std::array<mpq_class, 3> amounts;
  for (std::size_t next = 0; !text.empty();) {
    const std::size_t end = text.find_first_not_of("0123456789.");
    const std::size_t unit = end == std::string_view::npos ? end : units.find(text[end], next);
    if (unit == std::string_view::npos) return std::nullopt;
    const auto amount =
        parseReal(text.substr(0, end), text[end] == 'S' ? Stratum::Decimal : Stratum::Integer);
    if (!amount) return std::nullopt;
    amounts[unit] = amount->factor;
    next = unit + 1;
    text.remove_prefix(end + 1);
  }
  return amounts;
}

std::string amountText(const mpq_class& amount, char unit) {
  return amount == 0 ? "" : printDecimal(amount) + unit;
}

}  // namespace

std::optional<Duration> parseDuration(std::string_view lexical, DurationPart part) {
  const int sign = lexical.starts_with('-') ? -1 : 1;
  if (sign < 0) lexical.remove_prefix(1);
  if (!lexical.starts_with('P') || lexical == "P" || lexical.ends_with('T')) return std::nullopt;
  const std::size_t split = std::min(lexical.find('T'), lexical.size());
  const std::string_view dateText = lexical.substr(1, split - 1);
  if ((part == DurationPart::YearMonth && lexical.find_first_of("DT") != std::string_view::npos) ||
      (part == DurationPart::DayTime && dateText.find_first_of("YM") != std::string_view::npos)) {
    return std::nullopt;
  }
  const auto date = parseAmounts(dateText, "YMD");
  const auto time = parseAmounts(lexical.substr(std::min(split + 1, lexical.size())), "HMS");
  if (!date || !time) return std::nullopt;
  const auto& [years, months, days] = *date;
  const auto& [hours, minutes, seconds] = *time;
  return Duration{sign * floorOf(years * 12 + months),
                  sign * (days * kDaySeconds + hours * 3600 + minutes * 60 + seconds)};
}

Value durationValue(const Duration& duration) {
  const mpz_class months = abs(duration.months);
  const mpq_class seconds = abs(duration.seconds);
  const mpz_class minutes = floorOf(seconds / 60);
  const std::string date = amountText(mpz_class(months / 12), 'Y') + amountText(mpz_class(months % 12), 'M') +
                           amountText(mpz_class(minutes / 1440), 'D');
  const std::string time = amountText(mpz_class(minutes / 60 % 24), 'H') +
                           amountText(mpz_class(minutes % 60), 'M') + amountText(seconds - minutes * 60, 'S');
  if (date.empty() && time.empty()) return {Space::Duration, "PT0S"};
  const bool negative = duration.months < 0 || duration.seconds < 0;
  return {Space::Duration, (negative ? "-P" : "P") + date + (time.empty() ? "" : 'T' + time)};
}

DurationLengths lengthsOf(const Duration& duration) {
  // The first days of September 1696, February 1697, March 1903 and July 1903.
  constexpr std::array kStarts{1696 * 12 + 8, 1697 * 12 + 1, 1903 * 12 + 2, 1903 * 12 + 6};
  DurationLengths lengths;
  for (std::size_t i = 0; i < kStarts.size(); ++i)
    lengths[i] = startOfMonth(duration.months + kStarts[i]) - startOfMonth(kStarts[i]) + duration.seconds;
  return lengths;
}

std::partial_ordering compare(const Duration& a, const Duration& b) {
  if (a.months == b.months) return cmp(a.seconds, b.seconds) <=> 0;
  const DurationLengths first = lengthsOf(a);
  const DurationLengths second = lengthsOf(b);
  if (std::ranges::equal(first, second, std::less<>())) return std::partial_ordering::less;
  if (std::ranges::equal(first, second, std::greater<>())) return std::partial_ordering::greater;
  return std::partial_ordering::unordered;
}

}  // namespace starframe::data
