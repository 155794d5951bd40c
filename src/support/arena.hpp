// Append-only storage whose spans stay valid while it grows.
#pragma once

#include <algorithm>
#include <memory>
#include <span>
#include <vector>

namespace starframe {

// A copy shares the blocks written so far, which never change, and appends to blocks of its own.
template <class Value>
class Arena {
 public:
  Arena() = default;
  Arena(const Arena& other) : blocks_(other.blocks_) {}
  Arena& operator=(const Arena& other) {
    if (this != &other) {
      blocks_ = other.blocks_;
      free_ = {};
    }
    return *this;
  }

  std::span<const Value> store(std::span<const Value> values) {
    if (values.size() > free_.size()) {
      const std::size_t size =
          std::max(values.size(), std::size_t{256} << std::min(blocks_.size(), kDoublings));
      free_ = *blocks_.emplace_back(std::make_shared<std::vector<Value>>(size));
    }
    const std::span<Value> stored = free_.first(values.size());
    std::copy(values.begin(), values.end(), stored.begin());
    free_ = free_.subspan(values.size());
    return stored;
  }

 private:
  static constexpr std::size_t kDoublings = 10;
  std::vector<std::shared_ptr<std::vector<Value>>> blocks_;
  std::span<Value> free_;
};

}  // namespace starframe
