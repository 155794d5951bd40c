// A lock for threads that come back to it within microseconds, sooner than a sleeping thread would wake.
#pragma once

#include <atomic>
#include <thread>

namespace starframe {

class SpinLock {
 public:
  void lock() {
    while (held_.exchange(true, std::memory_order_acquire)) {
      for (unsigned spins = 0; held_.load(std::memory_order_relaxed); ++spins) {
        if (spins > 2000) std::this_thread::yield();
      }
    }
  }
  void unlock() { held_.store(false, std::memory_order_release); }

 private:
  alignas(64) std::atomic<bool> held_ = false;
};

}  // namespace starframe
