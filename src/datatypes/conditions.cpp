// What a probe holds of a value, and the conditions that look at it.

#include "datatypes/date_time.hpp"
#include "datatypes/ranges.hpp"
#include "support/text.hpp"

namespace starframe::data {
namespace {

std::vector<std::string> excludedDatatypes(std::string_view text) {
  std::vector<std::string> names;
  for (std::size_t at = text.find(kOutsideMark); at != std::string_view::npos;) {
    const std::size_t start = at + kOutsideMark.size();
    at = text.find(kOutsideMark, start);
    names.emplace_back(text.substr(start, at - start));
  }
  return names;
}

// An instant without a zone is before one with a zone only if it is so in every zone, and likewise after.
bool meetsBound(const Range& range, const Probe& probe) {
  if (!probe.position) return false;
  const int side = range.op == Range::Op::Above ? 1 : -1;
  if (probe.space == Space::Duration) {
    const auto order =
        compare(Duration{probe.months, probe.position->factor}, Duration{range.months, range.bound});
    return (side > 0 ? std::is_gt(order) : std::is_lt(order)) || (std::is_eq(order) && range.inclusive);
  }
  if (isTemporal(probe.space) && probe.marked != range.zoned) {
    return compare(*probe.position, range.bound + side * kLargestZoneMinutes * 60) == side;
  }
  const int order = compare(*probe.position, range.bound);
  return order == side || (order == 0 && range.inclusive);
}

}  // namespace

bool meetsCondition(const Range& range, const Probe& probe) {
  if (range.op == Range::Op::Undefined)
    return std::ranges::find(probe.outside, range.name) == probe.outside.end();
  if (probe.space != range.space) return false;
  switch (range.op) {
    case Range::Op::InSpace:
      return true;
    case Range::Op::Marked:
      return probe.marked;
    case Range::Op::NoMonths:
      return probe.months == 0;
    case Range::Op::NoSeconds:
      return probe.position->factor == 0;
    case Range::Op::Within:
      return stratumOf(*probe.position) <= range.widest;
    case Range::Op::Below:
    case Range::Op::Above:
      return meetsBound(range, probe);
    default:
      if (probe.value == nullptr)
        return std::ranges::find(probe.matched, range.pattern) != probe.matched.end();
      return range.pattern->matches(range.op == Range::Op::TagMatches ? probe.value->tag : probe.value->text);
  }
}

Probe probeOf(const Value& value) {
  Probe probe{.space = value.space, .marked = !value.tag.empty(), .value = &value};
  if (isTemporal(value.space)) {
    const DateTime time = *parseDateTime(value.text, value.space);
    probe.position = Real{time.seconds};
    probe.marked = time.zone.has_value();
  }
  switch (value.space) {
    case Space::Real:
      probe.position = realOf(value);
      break;
    case Space::Float:
    case Space::Double:
      if (const std::optional<long> rank = rankOf(value)) probe.position = Real{*rank};
      break;
    case Space::Duration: {
      const Duration duration = *parseDuration(value.text);
      probe.position = Real{duration.seconds};
      probe.months = duration.months;
      break;
    }
    case Space::Other:
      if (value.tag.empty()) probe.outside = excludedDatatypes(value.text);
      break;
    case Space::Text:
    case Space::Uri:
      probe.position = Real{std::ranges::count_if(value.text, startsCharacter)};
      break;
    case Space::Hex:
    case Space::Base64:
      probe.position = Real{value.text.size() / 2};
      break;
    default:
      break;
  }
  return probe;
}

}  // namespace starframe::data
