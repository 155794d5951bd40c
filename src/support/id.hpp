// Strongly typed integer handles, and vectors indexed by them.
#pragma once

#include <algorithm>
#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace starframe {

// A handle into a table. Handles with different tags do not convert. The default handle is invalid.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}

  constexpr std::uint32_t index() const { return index_; }
  constexpr bool valid() const { return index_ != UINT32_MAX; }
  constexpr auto operator<=>(const Id&) const = default;

 private:
  std::uint32_t index_ = UINT32_MAX;
};

// The handles 0 … count-1, for range-based loops.
template <class Handle>
class IdRange {
 public:
  struct Iterator {
    std::size_t index;
    Handle operator*() const { return Handle(index); }
    void operator++() { ++index; }
    bool operator==(const Iterator&) const = default;
  };

  explicit IdRange(std::size_t count) : count_(count) {}
  Iterator begin() const { return {0}; }
  Iterator end() const { return {count_}; }

 private:
  std::size_t count_;
};

template <class Handle, class Value>
class IdVector : private std::vector<Value> {
  using Base = std::vector<Value>;

 public:
  using Base::assign, Base::clear, Base::reserve, Base::resize, Base::pop_back;
  using Base::Base;
  using Base::begin, Base::end, Base::size, Base::empty, Base::back;

  typename Base::reference operator[](Handle id) {
    assert(id.index() < size());
    return Base::operator[](id.index());
  }
  typename Base::const_reference operator[](Handle id) const {
    assert(id.index() < size());
    return Base::operator[](id.index());
  }
  Handle add(Value value = {}) {
    Base::push_back(std::move(value));
    return Handle(size() - 1);
  }
  // The entry for `id`, after growing the vector to hold it.
  typename Base::reference grown(Handle id) {
    if (id.index() >= size()) resize(std::size_t{id.index()} + 1);
    return (*this)[id];
  }
  IdRange<Handle> ids() const { return IdRange<Handle>(size()); }
};

template <class Value>
void sortUnique(std::vector<Value>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class Range, class Value>
bool containsSorted(const Range& sorted, const Value& value) {
  return std::binary_search(sorted.begin(), sorted.end(), value);
}

constexpr std::uint64_t hashCombine(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t mixed = (seed ^ value) * 0x9E3779B97F4A7C15ULL + 0x7F4A7C15ULL;
  return mixed ^ (mixed >> 32);
}

// Hashes a sequence of handles.
struct IdsHash {
  template <class Range>
  std::size_t operator()(const Range& ids) const {
    std::uint64_t hash = 0;
    for (const auto id : ids) hash = hashCombine(hash, id.index());
    return hash;
  }
};

}  // namespace starframe

template <class Tag>
struct std::hash<starframe::Id<Tag>> {
  std::size_t operator()(starframe::Id<Tag> id) const noexcept { return id.index(); }
};
