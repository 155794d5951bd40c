#include "support/budget.hpp"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <sstream>

namespace starframe {
namespace {

std::size_t residentMegabytes() {
  std::size_t total = 0;
  std::size_t resident = 0;
  std::ifstream("/proc/self/statm") >> total >> resident;
  return (resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE))) >> 20;
}

}  // namespace

Budget::Budget(Limits limits, const Budget* parent)
    : limits_(limits), parent_(parent), due_(limits.ticks.value_or(UINT64_MAX)) {
  // The work before it is not its own.
  if (parent_ != nullptr) parent_->bill(false);
  if (limits_.seconds) start_ = std::chrono::steady_clock::now();
  if (limits_.seconds || limits_.megabytes) watcher_ = std::thread([this] { watch(); });
}

Budget::~Budget() {
  if (!watcher_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    finished_ = true;
  }
  wake_.notify_one();
  watcher_.join();
}

void Budget::enter(State next) const noexcept {
  State before = state_;
  while (before <= State::Paused && !state_.compare_exchange_weak(before, next)) {
  }
  if (before == State::Paused) state_.notify_all();
}

// An alarm may start another thread, so it comes after all else, and only where this one will wait.
void Budget::bill(bool mayRing) const {
  const Ticks work = std::exchange(unbilled_, 0);
  const Budget* ringing = nullptr;
  for (const Budget* budget = this; budget != nullptr; budget = budget->parent_) {
    if (budget->used_.fetch_add(work, std::memory_order_relaxed) + work < budget->due_) continue;
    if (budget->alarm_) {
      ringing = budget;
    } else {
      budget->enter(State::Effort);
    }
  }
  if (mayRing && ringing != nullptr) ringing->alarm_();
}

Ticks Budget::ticks() const {
  bill(false);
  return used_;
}

double Budget::secondsUsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

std::optional<double> Budget::secondsLeft() const {
  const std::optional<double> inherited = parent_ != nullptr ? parent_->secondsLeft() : std::nullopt;
  if (!limits_.seconds) return inherited;
  const double own = std::max(0.0, *limits_.seconds - secondsUsed());
  return std::min(own, inherited.value_or(own));
}

void Budget::watch() {
  using Seconds = std::chrono::duration<double>;
  std::unique_lock lock(mutex_);
  while (!finished_ && !stopped()) {
    double pause = limits_.megabytes ? 0.005 : 60;
    if (limits_.seconds) {
      pause = std::min(pause, *limits_.seconds - secondsUsed());
      if (pause <= 0) return enter(State::Timeout);
    }
    if (limits_.megabytes && residentMegabytes() > *limits_.megabytes) return enter(State::Memory);
    wake_.wait_for(lock, Seconds(pause));
  }
}

StopCause Budget::cause() const {
  if (parent_ != nullptr && parent_->stopped()) return parent_->cause();
  const State state = state_;
  return state == State::Timeout  ? StopCause::Timeout
         : state == State::Memory ? StopCause::Memory
         : state == State::Effort ? StopCause::Effort
                                  : StopCause::Cancelled;
}

std::string Budget::reason() const {
  if (parent_ != nullptr && parent_->stopped()) return parent_->reason();
  std::ostringstream text;
  if (state_ == State::Timeout) {
    text << "timeout after " << *limits_.seconds << " s";
  } else if (state_ == State::Memory) {
    text << "memory limit of " << *limits_.megabytes << " MB reached";
  } else {
    text << (state_ == State::Effort ? "its share of the work ran out" : "interrupted");
  }
  return text.str();
}

void Budget::waitOrInterrupt() const {
  state_.wait(State::Paused);
  if (stopped()) throw Interrupted(cause(), reason());
}

}  // namespace starframe
