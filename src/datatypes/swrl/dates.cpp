// Dates, times and durations: from their fields and back, and their arithmetic.
#include "datatypes/date_time.hpp"
#include "datatypes/duration.hpp"
#include "datatypes/swrl/arithmetic.hpp"
#include "datatypes/swrl/functions.hpp"

namespace starframe::swrl {
namespace {

using data::DateTime;
using data::Duration;
using data::DurationPart;

std::optional<DateTime> instantOf(const Value& value, Space space) {
  return value.space == space ? data::parseDateTime(value.text, space) : std::nullopt;
}

std::optional<Duration> durationOf(const Value& value, DurationPart part) {
  std::optional<Duration> duration =
      value.space == Space::Duration ? data::parseDuration(value.text) : std::nullopt;
  const bool fits =
      duration && (part == DurationPart::YearMonth ? duration->seconds == 0 : duration->months == 0);
  return fits ? duration : std::nullopt;
}

// Months or seconds.
std::optional<mpq_class> amountOf(const Value& value, DurationPart part) {
  const std::optional<Duration> duration = durationOf(value, part);
  return duration ? std::optional<mpq_class>(duration->months + duration->seconds) : std::nullopt;
}

Value durationWith(const mpq_class& amount, DurationPart part) {
  if (part == DurationPart::YearMonth)
    return durationValue(Duration{data::floorOf(amount + mpq_class(1, 2)), 0});
  return durationValue(Duration{0, asDecimal(amount)});
}

// `sizes` gives each field but the last in units of the last. All have the sign of the amount.
std::vector<Value> fieldsOfAmount(mpq_class amount, const std::vector<int>& sizes) {
  std::vector<Value> fields;
  for (const int size : sizes) {
    const mpz_class whole = sgn(amount) * data::floorOf(abs(amount) / size);
    fields.push_back(data::realValue({whole}));
    amount -= whole * size;
  }
  fields.push_back(data::realValue({amount}));
  return fields;
}

BuiltIn durationFields(DurationPart part, const std::vector<int>& sizes) {
  const auto compute = [=](BuiltIn::Arguments fields) -> std::optional<Value> {
    mpq_class amount;
    for (std::size_t i = 0; i < fields.size(); ++i) {
      const std::optional<mpq_class> field = shortestRationalOf(fields[i]);
      if (!field) return std::nullopt;
      amount += *field * (i < sizes.size() ? sizes[i] : 1);
    }
    return durationWith(amount, part);
  };
  const auto split = [=](const Value& value) {
    const std::optional<mpq_class> amount = amountOf(value, part);
    return amount ? fieldsOfAmount(*amount, sizes) : std::vector<Value>();
  };
  return {sizes.size() + 2, sizes.size() + 2, {}, compute, split};
}

// `separators` has the character that follows each field but the last. The zone is an optional last argument.
BuiltIn instantFields(Space space, std::string_view separators) {
  const std::size_t count = separators.size() + 1;
  const auto compute = [=](BuiltIn::Arguments fields) -> std::optional<Value> {
    std::string text;
    for (std::size_t i = 0; i < count; ++i) {
      const std::optional<mpq_class> field = shortestRationalOf(fields[i]);
      if (!field) return std::nullopt;
      const std::string digits = data::printDecimal(asDecimal(abs(*field)));
      const std::size_t places = digits.size() - std::min(digits.find('.'), digits.size());
      if (*field < 0) text += '-';
      text += data::padded(digits, places + (i == 0 && space != Space::Time ? 4 : 2));
      text += separators.substr(i, 1);
    }
    if (fields.size() > count && fields[count].space != Space::Text) return std::nullopt;
    const std::string zone = fields.size() > count ? fields[count].text : "";
    const std::optional<DateTime> time = data::parseDateTime(text + zone, space);
    return time && time->zone.has_value() != zone.empty() ? std::optional(dateTimeValue(*time, space))
                                                          : std::nullopt;
  };
  const auto split = [=](const Value& value) {
    std::vector<Value> fields;
    const std::optional<DateTime> time = instantOf(value, space);
    if (!time) return fields;
    const data::CivilTime civil = data::civilTimeOf(time->local());
    if (space != Space::Time)
      fields = {data::realValue({civil.year()}), data::realValue({civil.month()}),
                data::realValue({civil.day})};
    if (space != Space::Date)
      std::ranges::move(fieldsOfAmount(civil.ofDay, {3600, 60}), std::back_inserter(fields));
    fields.push_back({Space::Text, data::printZone(time->zone)});
    return fields;
  };
  return {count + 1, count + 2, {}, compute, split};
}

// A day that the new month lacks becomes its last.
mpq_class shifted(const mpq_class& local, const mpz_class& months) {
  const data::CivilTime civil = data::civilTimeOf(local);
  const long day = std::min<long>(civil.day, data::daysInMonth(civil.months + months));
  return data::startOfMonth(civil.months + months) + (day - 1) * data::kDaySeconds + civil.ofDay;
}

BuiltIn shift(Space space, DurationPart part, int sign) {
  return {3, 3, {}, [=](BuiltIn::Arguments operands) -> std::optional<Value> {
            const std::optional<DateTime> time = instantOf(operands[0], space);
            const std::optional<Duration> by = durationOf(operands[1], part);
            if (!time || !by) return std::nullopt;
            mpq_class local = shifted(time->local(), sign * by->months) + sign * by->seconds;
            if (space == Space::Time) local = data::civilTimeOf(local).ofDay;
            if (space == Space::Date) local -= data::civilTimeOf(local).ofDay;
            return dateTimeValue(DateTime{local - time->zone.value_or(0) * 60, time->zone}, space);
          }};
}

// Both have a zone, or neither. Months are counted while they are whole.
BuiltIn difference(Space space, DurationPart part) {
  return {3, 3, {}, [=](BuiltIn::Arguments operands) -> std::optional<Value> {
            const std::optional<DateTime> end = instantOf(operands[0], space);
            const std::optional<DateTime> start = instantOf(operands[1], space);
            if (!end || !start || end->zone.has_value() != start->zone.has_value()) return std::nullopt;
            const mpq_class seconds = end->seconds - start->seconds;
            if (part == DurationPart::DayTime) return durationWith(seconds, part);
            const mpq_class target = start->local() + seconds;
            mpz_class months = data::civilTimeOf(target).months - data::civilTimeOf(start->local()).months;
            if (sgn(shifted(start->local(), months) - target) == sgn(seconds)) months -= sgn(seconds);
            return durationWith(months, part);
          }};
}

BuiltIn sumOfDurations(DurationPart part, int sign) {
  return {3, sign > 0 ? SIZE_MAX : 3, {}, [=](BuiltIn::Arguments operands) -> std::optional<Value> {
            mpq_class total;
            for (std::size_t i = 0; i < operands.size(); ++i) {
              const std::optional<mpq_class> amount = amountOf(operands[i], part);
              if (!amount) return std::nullopt;
              total += *amount * (i == 0 ? 1 : sign);
            }
            return durationWith(total, part);
          }};
}

// A duration that is divided by another gives a number, and one that is divided by an infinity is zero.
BuiltIn scaledDuration(DurationPart part, bool dividing) {
  return {3, 3, {}, [=](BuiltIn::Arguments operands) -> std::optional<Value> {
            const std::optional<mpq_class> amount = amountOf(operands[0], part);
            if (!amount) return std::nullopt;
            if (const std::optional<mpq_class> unit = amountOf(operands[1], part);
                dividing && unit && *unit != 0)
              return data::realValue({asDecimal(*amount / *unit)});
            if (dividing && isNumeric(operands[1]) && operands[1].text.ends_with("INF"))
              return durationWith(0, part);
            const std::optional<mpq_class> factor = shortestRationalOf(operands[1]);
            if (!factor || (dividing && *factor == 0)) return std::nullopt;
            return durationWith(dividing ? mpq_class(*amount / *factor) : mpq_class(*amount * *factor), part);
          }};
}

}  // namespace

void addDateFunctions(Table& table) {
  table["date"] = instantFields(Space::Date, "--");
  table["time"] = instantFields(Space::Time, "::");
  table["dateTime"] = instantFields(Space::DateTime, "--T::");
  table["yearMonthDuration"] = durationFields(DurationPart::YearMonth, {12});
  table["dayTimeDuration"] = durationFields(DurationPart::DayTime, {data::kDaySeconds, 3600, 60});
  table["subtractDates"] = difference(Space::Date, DurationPart::DayTime);
  table["subtractTimes"] = difference(Space::Time, DurationPart::DayTime);
  for (const DurationPart part : {DurationPart::YearMonth, DurationPart::DayTime}) {
    const auto entry = [&](const char* before, const std::string& after) -> BuiltIn& {
      return table[before +
                   ((part == DurationPart::YearMonth ? "YearMonthDuration" : "DayTimeDuration") + after)];
    };
    entry("add", "s") = sumOfDurations(part, 1);
    entry("subtract", "s") = sumOfDurations(part, -1);
    // SWRL spells some of these four in the plural, and tools differ on which.
    for (const char* ending : {"", "s"}) {
      entry("multiply", ending) = scaledDuration(part, false);
      entry("divide", ending) = scaledDuration(part, true);
    }
    entry("subtractDateTimesYielding", "") = difference(Space::DateTime, part);
    for (const auto& [space, name] : std::initializer_list<std::pair<Space, std::string>>{
             {Space::DateTime, "DateTime"}, {Space::Date, "Date"}, {Space::Time, "Time"}}) {
      if (space == Space::Time && part == DurationPart::YearMonth) continue;
      entry("add", "To" + name) = shift(space, part, 1);
      entry("subtract", "From" + name) = shift(space, part, -1);
    }
  }
}

}  // namespace starframe::swrl
