// How both bindings call the library: the work goes to another thread, and the caller's thread stays free to
// run the host's code. So the host is only ever entered from a thread that it knows.
#pragma once

#include <chrono>
#include <cstdint>
#include <future>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "starframe/basics.hpp"

namespace starframe::bindings {

// Too short for a person to notice after Ctrl-C, and long enough to cost nothing.
inline constexpr std::chrono::milliseconds kTickInterval{20};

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

// Returns job(), and calls tick() on this thread while it runs. If tick() throws, the budget is cancelled,
// and the exception goes on once the job has ended.
template <class Job, class Tick>
auto supervise(const api::Budget& budget, const Job& job, const Tick& tick) {
  auto result = std::async(std::launch::async, [&] { return job(); });
  try {
    while (result.wait_for(kTickInterval) == std::future_status::timeout) tick();
  } catch (...) {
    budget.cancel();
    result.wait();
    throw;
  }
  return result.get();
}

}  // namespace starframe::bindings
