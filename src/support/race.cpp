#include "support/race.hpp"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <deque>
#include <limits>

#include "support/deep_stack.hpp"
#include "support/errors.hpp"
#include "support/pace.hpp"
#include "support/tuning.hpp"

namespace starframe {
namespace {

thread_local std::atomic<Pace>* paceOfLane = nullptr;

class Race {
 public:
  Race(const std::vector<Racer>& racers, unsigned threads, const Budget& budget)
      : threads_(std::max(1U, threads)), budget_(budget) {
    for (const Racer& racer : racers) lanes_.emplace_back(racer, budget);
  }
  Race(const Race&) = delete;
  Race& operator=(const Race&) = delete;
  ~Race() { stopAll(); }

  std::optional<std::size_t> run() {
    const auto start = std::chrono::steady_clock::now();
    for (std::unique_lock lock(mutex_); !winner_ && !fault_ && !budget_.stopped();) {
      lock.unlock();
      budget_.check();  // waits while this whole race is paused
      lock.lock();
      const bool anyLeft =
          takeTurn(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
      if (!anyLeft) break;
      if (!winner_) changed_.wait_for(lock, tuning::race::kTurn);
    }
    stopAll();
    if (fault_) std::rethrow_exception(fault_);
    if (winner_) return winner_;
    budget_.check();
    if (failure_) std::rethrow_exception(failure_);
    return {};
  }

 private:
  struct Lane {
    Lane(const Racer& entrant, const Budget& parent) : racer(entrant), budget({}, &parent) {}
    const Racer& racer;
    Budget budget;
    std::optional<DeepThread> thread;
    double used = 0;  // turns, divided by the share
    bool done = false;
    std::atomic<Pace> pace = Pace::Searching;
  };

  void stopAll() {
    for (Lane& lane : lanes_) lane.budget.cancel();
    for (Lane& lane : lanes_) lane.thread.reset();
  }

  // Lets those run that have had the least. False if all are done.
  bool takeTurn(double elapsed) {
    std::vector<std::size_t> ready;
    bool steady = false;
    double earliest = std::numeric_limits<double>::infinity();
    for (const Lane& lane : lanes_) {
      if (lane.done) continue;
      earliest = std::min(earliest, lane.racer.delay);
      steady = steady || lane.pace == Pace::Steady;
    }
    const double waited = std::max(earliest, steady ? elapsed / tuning::race::kPatience : elapsed);
    for (std::size_t i = 0; i < lanes_.size(); ++i) {
      const Lane& lane = lanes_[i];
      if (!lane.done && (lane.thread || lane.racer.delay <= waited)) ready.push_back(i);
    }
    std::ranges::stable_sort(ready, {}, [&](std::size_t i) { return lanes_[i].used; });
    ++turns_;
    const auto swells = [&](std::size_t i) { return lanes_[i].pace == Pace::Swelling; };
    const bool holdBack = turns_ % tuning::race::kTurnsOfSwelling != 0 && !std::ranges::all_of(ready, swells);
    for (unsigned free = threads_; const std::size_t i : ready) {
      Lane& lane = lanes_[i];
      const bool runs = free >= std::min(threads_, lane.racer.threads) && !(holdBack && swells(i));
      lane.budget.setPaused(!runs);
      if (!runs) continue;
      free -= std::min(threads_, lane.racer.threads);
      lane.used += 1.0 / lane.racer.share;
      if (!lane.thread) lane.thread.emplace([this, i] { runLane(i); });
    }
    return !ready.empty();
  }

  void runLane(std::size_t i) {
    bool won = false;
    std::exception_ptr failure;
    std::exception_ptr fault;
    try {
      paceOfLane = &lanes_[i].pace;
      won = lanes_[i].racer.run(lanes_[i].budget);
    } catch (const InternalError&) {
      fault = std::current_exception();
    } catch (...) {
      failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    lanes_[i].done = true;
    if (won && !winner_) winner_ = i;
    if (!failure_) failure_ = failure;
    if (!fault_) fault_ = fault;
    changed_.notify_one();
  }

  unsigned threads_;
  const Budget& budget_;
  std::deque<Lane> lanes_;
  std::uint64_t turns_ = 0;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<std::size_t> winner_;
  std::exception_ptr failure_;
  std::exception_ptr fault_;
};

}  // namespace

void reportPace(Pace pace) noexcept {
  if (paceOfLane != nullptr) *paceOfLane = pace;
}

std::optional<std::size_t> race(const std::vector<Racer>& racers, unsigned threads, const Budget& budget) {
  return Race(racers, threads, budget).run();
}

}  // namespace starframe
