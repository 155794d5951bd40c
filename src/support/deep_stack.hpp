// Room for recursion over terms, whose depth Terms::kMaxDepth bounds.
#pragma once

#include <pthread.h>

#include <cstddef>
#include <functional>

namespace starframe {

// Reserved address space; only the pages that a recursion touches take memory. Under a limit on the address
// space, as `ulimit -v` sets it, a stack gets a share of that, and so holds fewer levels.
std::size_t deepStackBytes();
// Throws Interrupted if a stack that has been made smaller cannot hold so many levels of a term.
void requireStackFor(std::size_t depth);

// A thread with a stack of deepStackBytes(). It inherits the CallBudget. The destructor waits for it.
class DeepThread {
 public:
  // `job` must not throw.
  explicit DeepThread(std::function<void()> job);
  DeepThread(const DeepThread&) = delete;
  DeepThread& operator=(const DeepThread&) = delete;
  ~DeepThread();

 private:
  std::function<void()> job_;
  pthread_t thread_{};
};

// Runs `job` to its end on a stack of deepStackBytes(), and rethrows what it throws. Meanwhile the
// calling thread runs `tick`, if there is one, many times a second. What that throws waits for the job's end.
void runOnDeepStack(const std::function<void()>& job, const std::function<void()>& tick = {});

}  // namespace starframe
