// Named counters, behind which all engines report their work.
#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <string>

namespace starframe {

// Engines count in plain fields and add the totals here when they finish, interrupted or not.
class Statistics {
 public:
  void add(const std::string& name, std::uint64_t amount) {
    const std::lock_guard lock(mutex_);
    counters_[name] += amount;
  }
  std::map<std::string, std::uint64_t> counters() const {
    const std::lock_guard lock(mutex_);
    return counters_;
  }

 private:
  mutable std::mutex mutex_;
  std::map<std::string, std::uint64_t> counters_;
};

}  // namespace starframe
