// Limits on time, memory and work, and cancellation.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>
#include <utility>

#include "support/errors.hpp"

namespace starframe {

// The unit of work, which is about 100 ns. On one thread the same input takes the same ticks, under any load.
using Ticks = std::uint64_t;

struct Limits {
  std::optional<double> seconds;
  std::optional<std::size_t> megabytes;  // resident memory of the whole process
  std::optional<Ticks> ticks;
};

// Every loop that may run long calls check(), which costs an atomic load for each level of nesting.
// A budget with a limit on time or memory owns a thread that watches it.
class Budget {
 public:
  // A budget with a parent also stops when the parent does, and its work is the parent's too.
  explicit Budget(Limits limits = {}, const Budget* parent = nullptr);
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;
  ~Budget();

  // Counts the work since the last call. Throws Interrupted once stopped.
  void check(Ticks work = 1) const {
    unbilled_ += work;
    if (unbilled_ >= kGrain) bill(true);
    for (const Budget* budget = this; budget != nullptr; budget = budget->parent_) {
      if (budget->state_.load(std::memory_order_relaxed) != State::Running) budget->waitOrInterrupt();
    }
  }
  bool stopped() const noexcept {
    return state_.load(std::memory_order_relaxed) > State::Paused ||
           (parent_ != nullptr && parent_->stopped());
  }
  // Why it stopped, and the same for users. Precondition: stopped().
  StopCause cause() const;
  std::string reason() const;
  // The work so far.
  Ticks ticks() const;
  // Until the first time limit, its own or that of a parent.
  std::optional<double> secondsLeft() const;

  // Safe in a signal handler.
  void cancel() noexcept { enter(State::Cancelled); }

  // Takes another parent, or none. This is how a part that is kept between jobs obeys the budget of each.
  // Precondition: no other thread uses this budget.
  void follow(const Budget* parent) noexcept { parent_ = parent; }

  // These are how racers take turns. While paused, check() waits. It calls the alarm whenever it finds that
  // the work has reached the time last set, in place of stopping.
  void setPaused(bool paused) noexcept { enter(paused ? State::Paused : State::Running); }
  void onAlarm(std::function<void()> alarm) { alarm_ = std::move(alarm); }
  void setAlarm(Ticks when) noexcept { due_ = when; }

 private:
  enum class State { Running, Paused, Timeout, Memory, Cancelled, Effort };

  // A thread gathers so many ticks before it writes to counters that others share.
  static constexpr Ticks kGrain = 256;
  static inline constinit thread_local Ticks unbilled_ = 0;

  void bill(bool mayRing) const;
  void enter(State next) const noexcept;
  double secondsUsed() const;
  void watch();
  void waitOrInterrupt() const;

  Limits limits_;
  const Budget* parent_;
  mutable std::atomic<State> state_ = State::Running;
  std::chrono::steady_clock::time_point start_;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool finished_ = false;
  std::thread watcher_;
  // Far from the state, which every check reads.
  std::function<void()> alarm_;
  std::atomic<Ticks> due_;
  mutable std::atomic<Ticks> used_ = 0;
};

}  // namespace starframe
