// The cells of dates and times. A bound cuts the time line at its instant, and for values of the other kind,
// with a zone or without, fourteen hours before and after it.

#include "datatypes/cells.hpp"
#include "datatypes/date_time.hpp"

namespace starframe::data {
namespace {

// The local times of a space whose values are whole days, months or years, numbered in order.
class Calendar {
 public:
  explicit Calendar(Space space)
      : months_(space == Space::GYear                                  ? 12
                : space == Space::GYearMonth || space == Space::GMonth ? 1
                                                                       : 0) {
    if (space == Space::GMonth || space == Space::GMonthDay || space == Space::GDay) {
      first = numberAt(startOfMonth(1972 * 12 + (space == Space::GDay ? 11 : 0)));
      last = numberAt(mpz_class(startOfMonth(1973 * 12) - 1));
    }
  }

  mpz_class start(const mpz_class& number) const {
    return months_ == 0 ? mpz_class(number * kDaySeconds) : startOfMonth(number * months_);
  }
  // The last one that starts no later.
  mpz_class numberAt(const mpq_class& local) const {
    return months_ == 0 ? floorOf(local / kDaySeconds)
                        : floorOf(mpq_class(civilTimeOf(local).months) / months_);
  }

  std::optional<mpz_class> first;
  std::optional<mpz_class> last;

 private:
  int months_;  // 0 for days
};

struct ZoneRange {
  mpz_class west;
  mpz_class east;

  mpz_class size() const { return east - west + 1; }
  // Starts at UTC, if that is among them.
  int operator[](const mpz_class& index) const {
    const mpz_class skipped = west < 0 && east >= 0 ? mpz_class(-west) : mpz_class(0);
    return static_cast<int>(mpz_class(west + (index + skipped) % size()).get_si());
  }
};

// Those between the two that are at most `reach` minutes from UTC.
ZoneRange zonesWithin(int reach, const std::optional<mpz_class>& west, const std::optional<mpz_class>& east) {
  return {west && *west > -reach ? *west : mpz_class(-reach),
          east && *east < reach ? *east : mpz_class(reach)};
}

// The local time of an xsd:time lies within its one day.
ZoneRange zonesAt(Space space, int reach, const mpq_class& instant) {
  if (space != Space::Time) return zonesWithin(reach, {}, {});
  return zonesWithin(reach, mpz_class(-floorOf(instant / 60)),
                     mpz_class(-floorOf((instant - kDaySeconds) / 60) - 1));
}

class TemporalCutter {
 public:
  TemporalCutter(Space space, bool zoned, const mpz_class& cap, std::vector<Cell>& cells)
      : space_(space), zoned_(zoned), reach_(zoned ? kLargestZoneMinutes : 0), cap_(cap), cells_(cells) {}

  void cut(const Stretch& stretch) {
    if (space_ == Space::DateTime || space_ == Space::Time) return cutDense(stretch);
    cutDiscrete(stretch);
  }

 private:
  template <class TimeAt>
  void add(const mpz_class& size, const TimeAt& timeAt) {
    if (size <= 0) return;
    const auto member = [timeAt, space = space_, zoned = zoned_](const mpz_class& index) {
      DateTime time = timeAt(index);
      if (!zoned) time.zone.reset();
      return dateTimeValue(time, space);
    };
    cells_.push_back({{space_, zoned_, Real{timeAt(0).seconds}}, size, member});
  }

  // The ends of the day are among the points, so either all instants of a stretch have a zone or none has.
  void cutDense(const Stretch& stretch) {
    const mpz_class zones = zonesAt(space_, reach_, stretch.decimal(0)).size();
    if (zones <= 0) return;
    add(stretch.isPoint() ? zones : cap_, [stretch, space = space_, reach = reach_](const mpz_class& index) {
      const mpq_class instant = stretch.decimal(index);
      return DateTime{instant, zonesAt(space, reach, instant)[index]};
    });
  }

  // Days are 24 hours apart and zones span 28. So only the few days at either end of a stretch lack
  // some zone.
  void cutDiscrete(const Stretch& stretch) {
    const Calendar calendar(space_);
    std::optional<mpz_class> first = calendar.first;
    std::optional<mpz_class> last = calendar.last;
    if (stretch.low) {
      const mpz_class earliest = calendar.numberAt(*stretch.low - reach_ * 60);
      if (!first || earliest > *first) first = earliest;
    }
    if (stretch.high) {
      const mpz_class latest = calendar.numberAt(*stretch.high + reach_ * 60);
      if (!last || latest < *last) last = latest;
    }
    const auto zonesOf = [&](const mpz_class& number) {
      Stretch offsets;
      if (stretch.high) offsets.low = (calendar.start(number) - *stretch.high) / 60;
      if (stretch.low) offsets.high = (calendar.start(number) - *stretch.low) / 60;
      return zonesWithin(reach_, offsets.firstInteger(), offsets.lastInteger());
    };
    const auto addRun = [&](const mpz_class& from, int step, const mpz_class& count) {
      const ZoneRange zones = zonesOf(from);
      if (zones.size() <= 0) return;
      add(count * zones.size(), [=](const mpz_class& index) {
        const int zone = zones[index / count];
        return DateTime{calendar.start(from + step * (index % count)) - zone * 60, zone};
      });
    };
    const auto isEmpty = [&] { return first && last && *first > *last; };
    const auto isCut = [&](const mpz_class& number) { return zonesOf(number).size() < 2 * reach_ + 1; };
    for (; first && !isEmpty() && isCut(*first); ++*first) addRun(*first, 1, 1);
    for (; last && !isEmpty() && isCut(*last); --*last) addRun(*last, 1, 1);
    if (isEmpty()) return;
    if (first) return addRun(*first, 1, last ? mpz_class(*last - *first + 1) : cap_);
    addRun(last.value_or(calendar.numberAt(0)), last ? -1 : 1, cap_);
  }

  Space space_;
  bool zoned_;
  int reach_;  // of the zones, in minutes
  const mpz_class& cap_;
  std::vector<Cell>& cells_;
};

}  // namespace

std::vector<Cell> temporalCells(Space space, const std::vector<const Range*>& bounds, const mpz_class& cap) {
  std::vector<mpq_class> points;
  const auto cutAround = [&](const mpq_class& instant) {
    for (const int side : {-1, 0, 1}) points.emplace_back(instant + side * kLargestZoneMinutes * 60);
  };
  for (const Range* bound : bounds) cutAround(bound->bound);
  if (space == Space::Time) {
    cutAround(0);
    cutAround(kDaySeconds);
  }
  std::vector<Cell> cells;
  for (const Stretch& stretch : stretchesAt(std::move(points))) {
    for (const bool zoned : {true, false}) TemporalCutter(space, zoned, cap, cells).cut(stretch);
  }
  return cells;
}

}  // namespace starframe::data
