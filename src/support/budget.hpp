// Limits on time and memory, and cancellation.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <thread>

namespace starframe {

struct Limits {
  std::optional<double> seconds;
  std::optional<std::size_t> megabytes;  // resident memory of the whole process
};

// Every loop that may run long calls check(), which costs an atomic load for each level of nesting.
// A budget with limits owns a thread that watches them.
class Budget {
 public:
  enum class Stop { None, Paused, Timeout, Memory, Cancelled };

  // A budget with a parent also stops when the parent does.
  explicit Budget(Limits limits = {}, const Budget* parent = nullptr);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget();

  // Safe in a signal handler.
  void cancel() noexcept { stop(Stop::Cancelled); }

  // Takes another parent, or none. This is how a part that is kept between jobs obeys the budget of each.
  // Precondition: no other thread uses this budget.
  void follow(const Budget* parent) noexcept { parent_ = parent; }

  // While paused, check() waits. This is how jobs take turns on fewer cores than there are jobs.
  void setPaused(bool paused) noexcept;

  bool stopped() const noexcept {
    return stop_.load(std::memory_order_relaxed) > Stop::Paused || (parent_ != nullptr && parent_->stopped());
  }
  // Throws Interrupted once stopped.
  void check() const {
    for (const Budget* budget = this; budget != nullptr; budget = budget->parent_) {
      if (budget->stop_.load(std::memory_order_relaxed) != Stop::None) budget->waitOrInterrupt();
    }
  }
  // Until the first time limit, its own or that of a parent.
  std::optional<double> secondsLeft() const;
  // Why it stopped, for users. Precondition: stopped().
  std::string reason() const;

 private:
  void stop(Stop why) noexcept;
  double secondsUsed() const;
  void watch();
  void waitOrInterrupt() const;

  Limits limits_;
  const Budget* parent_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::atomic<Stop> stop_ = Stop::None;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread watcher_;
};

}  // namespace starframe
