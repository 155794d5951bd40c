// How both bindings call the library: the work goes to another thread, and the caller's thread stays free to
// run the host's code. So the host is only ever entered from a thread that it knows.
#pragma once

#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include "starframe/basics.hpp"

namespace starframe::bindings {

struct Progress {
  std::string task;
  std::uint64_t done = 0;
  std::uint64_t total = 0;  // 0 if it is not known
};

// Holds the latest report of the workers until the caller's thread takes it.
class ProgressBoard {
 public:
  // For Options::progress. The board must outlive the reasoner.
  auto poster() {
    return [this](std::string_view task, std::uint64_t done, std::uint64_t total) {
      const std::lock_guard lock(mutex_);
      latest_ = Progress{std::string(task), done, total};
    };
  }
  std::optional<Progress> take() {
    const std::lock_guard lock(mutex_);
    return std::exchange(latest_, std::nullopt);
  }

 private:
  std::mutex mutex_;
  std::optional<Progress> latest_;
};

// api::supervise, for a job with a result.
template <class Job>
auto supervised(const api::Budget& budget, const Job& job, const std::function<void()>& tick) {
  if constexpr (std::is_void_v<decltype(job())>) {
    api::supervise(budget, job, tick);
  } else {
    std::optional<decltype(job())> result;
    api::supervise(budget, [&] { result.emplace(job()); }, tick);
    return *std::move(result);
  }
}

}  // namespace starframe::bindings
