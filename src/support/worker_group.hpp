// Jobs on TBB workers. The library's headers are slow to compile, so they are included here only.
#pragma once

#include <cstddef>
#include <functional>

namespace starframe {

// Workers have stacks as deep as that of runOnDeepStack.
class WorkerGroup {
 public:
  // Runs `first`, and all that it spawns, on at most `threads` threads. Rethrows the first exception.
  static void run(unsigned threads, const std::function<void(WorkerGroup&)>& first);

  virtual ~WorkerGroup() = default;
  virtual void spawn(std::function<void()> job) = 0;
  // Some job has thrown, so the others should return.
  virtual bool failed() const = 0;
};

// Calls body(0) … body(count - 1), each once, on at most `threads` threads.
void parallelFor(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& body);

// The number of cores that this process may use, and has the address space for.
unsigned availableThreads();

}  // namespace starframe
