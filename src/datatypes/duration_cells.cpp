// The cells of durations, whose order is partial. For a fixed number of months, a duration is below a bound
// up to some number of seconds and above it from another on, so each bound cuts the seconds at two points.
// With more months than any bound lasts, a duration lies beyond them all.

#include <map>

#include "datatypes/cells.hpp"
#include "datatypes/date_time.hpp"

namespace starframe::data {
namespace {

class DurationCutter {
 public:
  DurationCutter(const std::vector<const Range*>& bounds, const mpz_class& cap)
      : bounds_(bounds), cap_(cap) {}

  std::vector<Cell> cut(const Budget& budget) && {
    mpz_class far = 1;
    for (const Range* bound : bounds_) {
      const mpz_class beyond = abs(bound->months) + floorOf(abs(bound->bound) / (28 * kDaySeconds)) + 1;
      if (beyond > far) far = beyond;
    }
    for (const int sign : {1, -1}) {
      for (mpz_class months = sign > 0 ? 0 : 1; months <= far; ++months) {
        budget.check();
        cutSeconds(sign * months);
      }
      const mpz_class first = sign * (far + 1);
      cells_.push_back({probeAt(first, 0), cap_, [first, sign](const mpz_class& index) {
                          return durationValue({first + sign * index, 0});
                        }});
    }
    for (auto& [answers, group] : groups_) {
      if (group.endless) continue;
      const mpz_class size = group.points.size();
      cells_.push_back(
          {std::move(group.probe), size,
           [points = std::move(group.points)](const mpz_class& index) { return points[index.get_ui()]; }});
    }
    return std::move(cells_);
  }

 private:
  // The durations that meet the same conditions. One endless cell will do for all of them.
  struct Group {
    Probe probe;
    std::vector<Value> points;
    bool endless = false;
  };

  static Probe probeAt(const mpz_class& months, const mpq_class& seconds) {
    return {.space = Space::Duration, .position = Real{seconds}, .months = months};
  }

  void cutSeconds(const mpz_class& months) {
    const DurationLengths own = lengthsOf({months, 0});
    std::vector<mpq_class> points{0};
    for (const Range* bound : bounds_) {
      DurationLengths gaps = lengthsOf({bound->months, bound->bound});
      for (std::size_t i = 0; i < gaps.size(); ++i) gaps[i] -= own[i];
      points.insert(points.end(), {std::ranges::min(gaps), std::ranges::max(gaps)});
    }
    std::erase_if(points, [&](const mpq_class& point) { return sgn(point) * sgn(months) < 0; });
    for (const Stretch& stretch : stretchesAt(std::move(points))) {
      if (sgn(stretch.decimal(0)) * sgn(months) >= 0) add(months, stretch);
    }
  }

  void add(const mpz_class& months, const Stretch& stretch) {
    const mpq_class seconds = stretch.decimal(0);
    const Probe probe = probeAt(months, seconds);
    std::vector<bool> answers{months == 0, seconds == 0};
    for (const Range* bound : bounds_) answers.push_back(meetsCondition(*bound, probe));
    Group& group = groups_.try_emplace(std::move(answers), Group{probe}).first->second;
    if (group.endless) return;
    if (stretch.isPoint()) {
      if (group.points.size() < cap_) group.points.push_back(durationValue({months, seconds}));
      return;
    }
    group.endless = true;
    cells_.push_back({probe, cap_, [months, stretch](const mpz_class& index) {
                        return durationValue({months, stretch.decimal(index)});
                      }});
  }

  const std::vector<const Range*>& bounds_;
  const mpz_class& cap_;
  std::map<std::vector<bool>, Group> groups_;
  std::vector<Cell> cells_;
};

}  // namespace

std::vector<Cell> durationCells(const std::vector<const Range*>& bounds, const mpz_class& cap,
                                const Budget& budget) {
  return DurationCutter(bounds, cap).cut(budget);
}

}  // namespace starframe::data
