// A fixed list for each handle, all in one array.
#pragma once

#include <span>
#include <vector>

#include "support/id.hpp"

namespace starframe::tableau {

template <class Key, class Value>
class Lists {
 public:
  using Entries = std::vector<std::pair<Key, Value>>;

  Lists() = default;
  // Each list keeps the order of `entries`.
  Lists(std::size_t keys, const Entries& entries) : starts_(keys + 2), values_(entries.size()) {
    for (const auto& entry : entries) ++starts_[std::size_t{entry.first.index()} + 2];
    for (std::size_t i = 1; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    for (const auto& [key, value] : entries) values_[starts_[std::size_t{key.index()} + 1]++] = value;
  }

  // Grows to `keys` lists. Entries for the lists that were there before are left out.
  void extend(std::size_t keys, const Entries& entries) {
    if (starts_.empty()) {
      *this = Lists(keys, entries);
      return;
    }
    const std::size_t old = starts_.size() - 2;
    Entries shifted;
    for (const auto& [key, value] : entries) {
      if (key.index() >= old) shifted.emplace_back(Key(key.index() - old), value);
    }
    const Lists more(keys - old, shifted);
    starts_.resize(old);
    for (const std::uint32_t start : more.starts_)
      starts_.push_back(start + static_cast<std::uint32_t>(values_.size()));
    values_.insert(values_.end(), more.values_.begin(), more.values_.end());
  }

  std::span<const Value> operator[](Key key) const {
    return {values_.data() + starts_[key.index()], values_.data() + starts_[std::size_t{key.index()} + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Value> values_;
};

}  // namespace starframe::tableau
