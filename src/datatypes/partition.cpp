// The values of a cell lie in the same ranges, except for those that an enumeration lists. So each listed
// value is placed by itself, and is taken from the size of the block where its cell went.

#include "datatypes/partition.hpp"

#include "datatypes/limits.hpp"
#include "support/errors.hpp"

namespace starframe::data {
namespace {

// Each choice of the unknown sets that a value lies outside, the empty one first.
std::vector<std::vector<std::string>> exclusionsOf(const std::vector<const Range*>& parts) {
  std::vector<std::string> names;
  for (const Range* part : parts) {
    if (part->op == Range::Op::Undefined) names.push_back(part->name);
  }
  sortUnique(names);
  if (names.size() > limits::partition::kMostUnknownSets)
    throw Interrupted(StopCause::Limit, "more than " + std::to_string(limits::partition::kMostUnknownSets) +
                                            " undefined datatypes, or literals of them, meet on one element");
  std::vector<std::vector<std::string>> exclusions(1);
  for (const std::string& name : names) {
    for (std::size_t i = 0, count = exclusions.size(); i < count; ++i) {
      exclusions.push_back(exclusions[i]);
      exclusions.back().push_back(name);
    }
  }
  return exclusions;
}

// The members matter only in the plain reading, where the cell is that of Space::Other.
Cell excludedFrom(const Cell& cell, const std::vector<std::string>& names) {
  std::string marks;
  for (const std::string& name : names) marks.append(kOutsideMark).append(name);
  Cell excluded{cell.probe, cell.size,
                [marks](const mpz_class& index) { return Value{Space::Other, index.get_str() + marks}; }};
  excluded.probe.outside = names;
  return excluded;
}

}  // namespace

Partition::Partition(Ranges& store, std::vector<const Range*> ranges, const mpz_class& enough,
                     const Budget& budget)
    : store_(store), ranges_(std::move(ranges)), budget_(budget) {
  const std::vector<const Range*> parts = partsOf(ranges_);
  std::vector<const Value*> listed;
  for (const Range* part : parts) listed.insert(listed.end(), part->values.begin(), part->values.end());
  sortUnique(listed);
  for (const Value* value : listed) listed_.insert(*value);
  std::ranges::sort(listed, [](const Value* a, const Value* b) { return *a < *b; });

  const std::vector<std::vector<std::string>> exclusions = exclusionsOf(parts);
  for (Cell& cell : cellsOf(parts, enough + listed.size(), budget)) {
    std::vector<Cell> copies;
    if (store.isFree() || cell.probe.space == Space::Other) {
      for (const auto& names : std::span(exclusions).subspan(1)) copies.push_back(excludedFrom(cell, names));
    }
    place(std::move(cell));
    for (Cell& copy : copies) place(std::move(copy));
  }
  for (const Value* value : listed) {
    Probe probe = probeOf(*value);
    if (!store.isFree()) {
      place(probe, value);
      continue;
    }
    for (const std::vector<std::string>& names : exclusions) {
      probe.outside = names;
      place(probe, value);
    }
  }
  for (Block& block : blocks_) std::ranges::stable_sort(block.cells, std::greater<>(), &Cell::size);
}

void Partition::place(Cell cell) {
  budget_.check();
  Block& block = blockFor({false, membershipOf(cell.probe, nullptr)});
  block.size += cell.size;
  block.cells.push_back(std::move(cell));
}

void Partition::place(const Probe& probe, const Value* listed) {
  budget_.check();
  --blocks_[positions_.at({false, membershipOf(probe, nullptr)})].size;
  Block& block = blockFor({true, membershipOf(probe, listed)});
  ++block.size;
  block.listed.push_back(listed);
}

Partition::Membership Partition::membershipOf(const Probe& probe, const Value* listed) const {
  Membership membership;
  for (const Range* range : ranges_) membership.push_back(store_.holds(*range, probe, listed));
  return membership;
}

Partition::Block& Partition::blockFor(BlockKey key) {
  const auto [entry, isNew] = positions_.try_emplace(std::move(key), blocks_.size());
  if (isNew) blocks_.push_back({entry->first.second});
  return blocks_[entry->second];
}

std::size_t Partition::blockOf(const Value& value) const {
  return positions_.at({listed_.contains(value), membershipOf(probeOf(value), &value)});
}

std::vector<Value> Partition::members(const Block& block, std::size_t count,
                                      const std::unordered_set<Value>& taken, std::uint32_t variant) const {
  std::vector<Value> values;
  const mpz_class start = mpz_class(variant) * count;
  const auto scan = [&](const mpz_class& size, const auto& member) {
    for (mpz_class i = 0; i < size && values.size() < count; ++i) {
      budget_.check();
      Value value = member(mpz_class((start + i) % size));
      if (!taken.contains(value) && (block.cells.empty() || !listed_.contains(value)))
        values.push_back(std::move(value));
    }
  };
  scan(block.listed.size(), [&](const mpz_class& index) { return *block.listed[index.get_ui()]; });
  for (const Cell& cell : block.cells) scan(cell.size, cell.member);
  if (values.size() < count) throw InternalError("a data range has fewer values than were counted");
  return values;
}

std::uint64_t Partition::count(Ranges& store, const Range& range, bool complemented, std::uint64_t cap,
                               const Budget& budget) {
  const Partition partition(store, {&range}, mpz_class(cap) + 1, budget);
  mpz_class total = 0;
  for (const Block& block : partition.blocks()) {
    if (block.membership[0] != complemented) total += block.size;
  }
  return total < cap ? total.get_ui() : cap;
}

}  // namespace starframe::data
