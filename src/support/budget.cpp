#include "support/budget.hpp"

#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <fstream>
#include <sstream>

#include "support/errors.hpp"

namespace starframe {
namespace {

std::size_t residentMegabytes() {
  std::size_t total = 0;
  std::size_t resident = 0;
  std::ifstream("/proc/self/statm") >> total >> resident;
  return (resident * static_cast<std::size_t>(sysconf(_SC_PAGESIZE))) >> 20;
}

}  // namespace

Budget::Budget(Limits limits, const Budget* parent) : limits_(limits), parent_(parent) {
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

void Budget::stop(Stop why) noexcept {
  Stop before = stop_;
  while (before <= Stop::Paused && !stop_.compare_exchange_weak(before, why)) {
  }
  if (before == Stop::Paused) stop_.notify_all();
}

void Budget::setPaused(bool paused) noexcept { stop(paused ? Stop::Paused : Stop::None); }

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
      if (pause <= 0) return stop(Stop::Timeout);
    }
    if (limits_.megabytes && residentMegabytes() > *limits_.megabytes) return stop(Stop::Memory);
    wake_.wait_for(lock, Seconds(pause));
  }
}

std::string Budget::reason() const {
  if (parent_ != nullptr && parent_->stopped()) return parent_->reason();
  std::ostringstream text;
  if (stop_ == Stop::Timeout) {
    text << "timeout after " << *limits_.seconds << " s";
  } else if (stop_ == Stop::Memory) {
    text << "memory limit of " << *limits_.megabytes << " MB reached";
  } else {
    text << "interrupted";
  }
  return text.str();
}

void Budget::waitOrInterrupt() const {
  stop_.wait(Stop::Paused);
  if (stopped()) throw Interrupted(reason());
}

}  // namespace starframe
