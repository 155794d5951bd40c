#include "support/worker_group.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>
#include <sys/resource.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <vector>

#include "support/call_budget.hpp"
#include "support/deep_stack.hpp"

namespace starframe {
namespace {

// Jobs change threads under a mutex, at their start and at their end. The thread sanitizer sees that, while
// it cannot see the synchronisation inside the TBB library.
class TaskGroup : public WorkerGroup {
 public:
  TaskGroup(tbb::task_group& tasks, const Budget* budget) : tasks_(tasks), budget_(budget) {}

  void spawn(std::function<void()> job) override {
    {
      const std::lock_guard lock(mutex_);
      jobs_.push_back(std::move(job));
    }
    tasks_.run([this] { runNext(); });
  }
  bool failed() const override { return failed_; }

  void runFirst(const std::function<void(WorkerGroup&)>& first) {
    jobs_.emplace_back([&] { first(*this); });
    tasks_.run_and_wait([this] { runNext(); });
    const std::lock_guard lock(mutex_);
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  void runNext() {
    std::unique_lock lock(mutex_);
    std::function<void()> job = std::move(jobs_.back());
    jobs_.pop_back();
    lock.unlock();
    try {
      const CallBudget inherited(budget_);
      job();
      lock.lock();
    } catch (...) {
      lock.lock();
      if (!failed_.exchange(true)) failure_ = std::current_exception();
    }
  }

  static inline std::mutex mutex_;  // shared, since the sanitizer would not see a new one being handed over
  tbb::task_group& tasks_;
  const Budget* budget_;
  std::vector<std::function<void()>> jobs_;
  std::atomic<bool> failed_ = false;
  std::exception_ptr failure_;
};

}  // namespace

void WorkerGroup::run(unsigned threads, const std::function<void(WorkerGroup&)>& first) {
  const tbb::global_control stacks(tbb::global_control::thread_stack_size, deepStackBytes());
  const Budget* budget = CallBudget::current();
  tbb::task_arena(static_cast<int>(std::clamp(threads, 1U, availableThreads()))).execute([&] {
    tbb::task_group tasks;
    TaskGroup(tasks, budget).runFirst(first);
  });
}

void parallelFor(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& body) {
  if (threads <= 1 || count <= 1) {
    for (std::size_t i = 0; i < count; ++i) body(i);
    return;
  }
  std::atomic<std::size_t> next = 0;
  WorkerGroup::run(threads, [&](WorkerGroup& group) {
    const auto work = [&next, &body, &group, count] {
      for (std::size_t i = next++; i < count && !group.failed(); i = next++) body(i);
    };
    for (std::size_t helper = 1; helper < std::min<std::size_t>(threads, count); ++helper) group.spawn(work);
    work();
  });
}

// Under a limit on the address space, the workers' stacks and heaps get a quarter of it.
unsigned availableThreads() {
  constexpr std::size_t kHeapBytesOfThread = std::size_t{64} << 20;
  rlimit space{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &space);
  return static_cast<unsigned>(
      std::clamp<std::size_t>(space.rlim_cur / 4 / (deepStackBytes() + kHeapBytesOfThread), 1,
                              static_cast<std::size_t>(tbb::info::default_concurrency())));
}

}  // namespace starframe
