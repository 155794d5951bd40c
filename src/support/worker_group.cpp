#include "support/worker_group.hpp"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>

#include "support/deep_stack.hpp"

namespace starframe {
namespace {

struct TaskGroup : WorkerGroup {
  tbb::task_group tasks;

  ~TaskGroup() noexcept override {
  }  // NOLINT(modernize-use-equals-default): a waited-for task_group does not throw
  void spawn(std::function<void()> job) override { tasks.run(std::move(job)); }
  bool failed() const override { return tbb::is_current_task_group_canceling(); }
};

}  // namespace

void WorkerGroup::run(unsigned threads, const std::function<void(WorkerGroup&)>& first) {
  const tbb::global_control stacks(tbb::global_control::thread_stack_size, kDeepStackBytes);
  tbb::task_arena(static_cast<int>(std::clamp(threads, 1U, availableThreads()))).execute([&] {
    TaskGroup group;
    group.tasks.run_and_wait([&] { first(group); });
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

unsigned availableThreads() { return static_cast<unsigned>(tbb::info::default_concurrency()); }

}  // namespace starframe
