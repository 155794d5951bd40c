// Finds those of many values that lie in a data range.
#pragma once

#include "datatypes/ranges.hpp"

namespace starframe::data {

// An enumeration or an interval of numbers costs about what it finds. Any other range is held against each
// value.
class ValueIndex {
 public:
  // The value is interned, and new to the index.
  void add(const Value& value);
  // The values in the range, or outside it, in an order that does not depend on addresses. `ranges` has
  // interned them.
  std::vector<const Value*> find(Ranges& ranges, Term term, bool complemented, const Budget& budget);

 private:
  // The positions of some probes, among which are all in the range.
  std::vector<std::size_t> candidatesFor(const Range& range);
  std::vector<std::size_t> everyPosition() const;

  std::vector<Probe> probes_;
  std::unordered_map<const Value*, std::size_t> positions_;
  std::vector<std::size_t> numbers_;  // those of rational numbers and floats, by space and then by size
  std::vector<std::size_t> irrationals_;
  bool sorted_ = true;
};

}  // namespace starframe::data
