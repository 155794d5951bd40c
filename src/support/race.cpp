// There is no referee's thread: whoever ends a turn, or the race, hands out the threads that are free.
#include "support/race.hpp"

#include <algorithm>
#include <cassert>
#include <memory>
#include <vector>

#include "support/deep_stack.hpp"
#include "support/tuning.hpp"

namespace starframe {
namespace {

thread_local std::atomic<Pace>* paceOfLane = nullptr;

class Race {
 public:
  Race(std::span<const Racer> racers, const RunRacer& runRacer, unsigned threads, const Budget& budget)
      : racers_(racers),
        runRacer_(runRacer),
        threads_(std::max(1U, threads)),
        free_(threads_),
        budget_(budget),
        lanes_(racers.size()) {}

  std::optional<std::size_t> run() {
    for (std::unique_lock lock(mutex_); !isOver();) {
      if (!active_.empty()) {
        changed_.wait(lock);
        continue;
      }
      const std::optional<std::size_t> next = nextToStart();
      if (!next) break;
      Lane& lane = enter(*next);
      startTurn(lane);
      lane.started = true;
      lock.unlock();
      runLane(lane);
      lock.lock();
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
    Lane(std::size_t own, const Budget& parent) : position(own), budget({}, &parent) {}
    std::size_t position;
    Budget budget;
    std::atomic<Pace> pace = Pace::Searching;
    std::optional<DeepThread> thread;
    Ticks used = 0;       // in its finished turns, divided by its share
    Ticks turnStart = 0;  // by its budget
    bool started = false;
    bool running = false;
    bool gaveUp = false;
  };

  bool isOver() const { return winner_ || fault_ || closed_ || budget_.stopped(); }
  unsigned threadsOf(const Lane& lane) const { return std::min(threads_, racers_[lane.position].threads); }

  void stopAll() {
    std::unique_lock lock(mutex_);
    closed_ = true;
    for (Lane* lane : active_) lane->budget.cancel();
    lock.unlock();
    for (const auto& lane : lanes_) {
      if (lane) lane->thread.reset();
    }
  }

  // Of those that are free to start, the first with the least delay.
  std::optional<std::size_t> nextToStart() const {
    std::optional<std::size_t> next;
    for (std::size_t i = 0; i < racers_.size(); ++i) {
      const std::optional<std::size_t> after = racers_[i].after;
      if (lanes_[i] || (after && !(lanes_[*after] && lanes_[*after]->gaveUp))) continue;
      if (!next || racers_[i].delay < racers_[*next].delay) next = i;
    }
    return next;
  }

  // It is owed nothing for the time before it started.
  Lane& enter(std::size_t position) {
    Lane& lane = *(lanes_[position] = std::make_unique<Lane>(position, budget_));
    lane.pace = racers_[position].pace;
    lane.budget.onAlarm([this, &lane] { endTurn(lane); });
    if (!active_.empty()) lane.used = std::ranges::min(active_, {}, &Lane::used)->used;
    active_.insert(active_.begin(), &lane);
    return lane;
  }

  void startTurn(Lane& lane) {
    assert(!lane.running && threadsOf(lane) <= free_);
    free_ -= threadsOf(lane);
    lane.running = true;
    lane.budget.setAlarm(lane.turnStart + tuning::race::kTurn);
    lane.budget.setPaused(false);
  }

  // Several workers of one racer may come here for the same turn.
  void endTurn(Lane& lane) {
    const std::lock_guard lock(mutex_);
    const Ticks work = lane.budget.ticks() - lane.turnStart;
    if (!lane.running || work < tuning::race::kTurn || isOver()) return;
    const bool steady =
        std::ranges::any_of(active_, [](const Lane* any) { return any->pace == Pace::Steady; });
    clock_ += 1 + (steady ? work / tuning::race::kPatience : work);
    const Ticks weight = lane.pace == Pace::Swelling ? tuning::race::kTurnsOfSwelling : 1;
    lane.used += 1 + work * weight / racers_[lane.position].share;
    lane.turnStart += work;
    lane.running = false;
    lane.budget.setPaused(true);
    free_ += threadsOf(lane);
    handOutThreads();
  }

  // To those that have had the least. One that swells waits for the others even if a thread is free.
  void handOutThreads() {
    for (auto next = nextToStart(); next && racers_[*next].delay <= clock_; next = nextToStart())
      enter(*next);
    std::ranges::stable_sort(active_, {}, &Lane::used);
    bool behindAnother = false;
    for (Lane* lane : active_) {
      const bool swells = lane->pace == Pace::Swelling;
      const bool waits = lane->running || (swells && behindAnother);
      behindAnother = behindAnother || !swells;
      if (waits) continue;
      if (threadsOf(*lane) > free_) return;
      startTurn(*lane);
      if (!std::exchange(lane->started, true)) launch(*lane);
    }
  }

  void launch(Lane& lane) {
    try {
      lane.thread.emplace([this, &lane] { runLane(lane); });
    } catch (...) {
      if (!fault_) fault_ = std::current_exception();
      callOff();
    }
  }

  void callOff() {
    for (Lane* lane : active_) lane->budget.cancel();
    changed_.notify_one();
  }

  void runLane(Lane& lane) {
    bool won = false;
    std::exception_ptr failure;
    std::exception_ptr fault;
    std::atomic<Pace>* const outer = std::exchange(paceOfLane, &lane.pace);
    try {
      lane.budget.check();
      won = runRacer_(lane.position, lane.budget);
    } catch (const InternalError&) {
      fault = std::current_exception();
    } catch (...) {
      failure = std::current_exception();
    }
    paceOfLane = outer;
    lane.budget.ticks();  // bills what this thread has gathered
    const std::lock_guard lock(mutex_);
    std::erase(active_, &lane);
    if (std::exchange(lane.running, false)) free_ += threadsOf(lane);
    // What it has made may go on checking this budget, in the hands of a racer that comes after it.
    lane.budget.setPaused(false);
    lane.gaveUp = !won && !failure && !fault;
    if (won && !winner_) winner_ = lane.position;
    if (!failure_) failure_ = failure;
    if (!fault_) fault_ = fault;
    if (isOver() || active_.empty()) return callOff();
    handOutThreads();
  }

  std::span<const Racer> racers_;
  const RunRacer& runRacer_;
  unsigned threads_;
  unsigned free_;
  const Budget& budget_;
  std::vector<std::unique_ptr<Lane>> lanes_;  // null until it starts
  std::vector<Lane*> active_;
  Ticks clock_ = 0;  // against which the delays are held
  std::mutex mutex_;
  std::condition_variable changed_;
  bool closed_ = false;
  std::optional<std::size_t> winner_;
  std::exception_ptr failure_;
  std::exception_ptr fault_;
};

}  // namespace

void reportPace(Pace pace) noexcept {
  if (paceOfLane != nullptr) *paceOfLane = pace;
}

std::optional<std::size_t> race(std::span<const Racer> racers, const RunRacer& run, unsigned threads,
                                const Budget& budget) {
  return Race(racers, run, threads, budget).run();
}

}  // namespace starframe
