#include "datatypes/value_index.hpp"

#include <numeric>

namespace starframe::data {
namespace {

bool hasNumbers(Space space) {
  return space == Space::Real || space == Space::Float || space == Space::Double;
}

// The bounds on numbers among the conjuncts of a range.
std::vector<const Range*> numericBoundsOf(const Range& range) {
  std::vector<const Range*> conjuncts{&range};
  std::unordered_set<const Range*> seen;
  for (std::size_t next = 0; next < conjuncts.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    if (conjuncts[next]->op != Range::Op::And) continue;
    for (const Range* operand : conjuncts[next]->operands) {
      if (seen.insert(operand).second) conjuncts.push_back(operand);
    }
  }
  std::erase_if(conjuncts, [](const Range* part) {
    return (part->op != Range::Op::Below && part->op != Range::Op::Above) || !hasNumbers(part->space);
  });
  return conjuncts;
}

}  // namespace

void ValueIndex::add(const Value& value) {
  positions_.emplace(&value, probes_.size());
  const Probe& probe = probes_.emplace_back(probeOf(value));
  if (!hasNumbers(probe.space) || !probe.position) return;
  if (probe.position->timesRootTwo) {
    irrationals_.push_back(probes_.size() - 1);
  } else {
    numbers_.push_back(probes_.size() - 1);
    sorted_ = false;
  }
}

std::vector<std::size_t> ValueIndex::candidatesFor(const Range& range) {
  std::vector<std::size_t> candidates;
  if (range.op == Range::Op::OneOf) {
    for (const Value* value : range.values) {
      if (const auto found = positions_.find(value); found != positions_.end())
        candidates.push_back(found->second);
    }
    std::ranges::sort(candidates);
    return candidates;
  }
  const std::vector<const Range*> bounds = numericBoundsOf(range);
  if (bounds.empty()) return everyPosition();
  const auto keyOf = [&](std::size_t i) { return std::tie(probes_[i].space, probes_[i].position->factor); };
  const auto precedes = [](const auto& a, const auto& b) {
    return std::get<0>(a) != std::get<0>(b) ? std::get<0>(a) < std::get<0>(b)
                                            : std::get<1>(a) < std::get<1>(b);
  };
  if (!std::exchange(sorted_, true))
    std::ranges::sort(numbers_, [&](std::size_t a, std::size_t b) { return precedes(keyOf(a), keyOf(b)); });
  auto first = numbers_.begin();
  auto last = numbers_.end();
  for (const Range* bound : bounds) {
    const auto key = std::tie(bound->space, bound->bound);
    if (bound->op == Range::Op::Above) {
      first = std::partition_point(first, last, [&](std::size_t i) { return precedes(keyOf(i), key); });
    } else {
      last = std::partition_point(first, last, [&](std::size_t i) { return !precedes(key, keyOf(i)); });
    }
  }
  candidates.assign(first, last);
  candidates.insert(candidates.end(), irrationals_.begin(), irrationals_.end());
  return candidates;
}

std::vector<std::size_t> ValueIndex::everyPosition() const {
  std::vector<std::size_t> all(probes_.size());
  std::iota(all.begin(), all.end(), 0);
  return all;
}

std::vector<const Value*> ValueIndex::find(Ranges& ranges, Term term, bool complemented,
                                           const Budget& budget) {
  const Range& range = ranges.compile(term);
  std::vector<const Value*> found;
  for (const std::size_t position : complemented ? everyPosition() : candidatesFor(range)) {
    budget.check();
    const Probe& probe = probes_[position];
    if (ranges.holds(range, probe, probe.value) != complemented) found.push_back(probe.value);
  }
  return found;
}

}  // namespace starframe::data
