#include "support/deep_stack.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "support/call_budget.hpp"
#include "support/errors.hpp"
#include "support/tuning.hpp"

namespace starframe {
namespace {

constexpr std::size_t kFullStackBytes = std::size_t{256} << 20;
constexpr std::size_t kLeastStackBytes = std::size_t{8} << 20;
// A full stack holds Terms::kMaxDepth levels of this size.
constexpr std::size_t kStackBytesForLevel = std::size_t{5} << 10;
// A race and its workers have about a dozen stacks, and should leave most of the address space to the heap.
constexpr std::size_t kStacksInAddressSpace = 64;

thread_local bool onDeepStack = false;

// Runs the jobs of one caller, who waits for each.
class DeepServer {
 public:
  DeepServer() = default;
  DeepServer(const DeepServer&) = delete;
  DeepServer& operator=(const DeepServer&) = delete;

  ~DeepServer() {
    {
      const std::lock_guard lock(mutex_);
      closing_ = true;
    }
    changed_.notify_one();
    thread_.reset();
  }

  // A tick has come back for another job.
  bool isBusy() const { return busy_; }

  void run(const std::function<void()>& job, const std::function<void()>& tick) {
    submit(job);
    try {
      while (tick && !endsWithin(tuning::deep_stack::kTickInterval)) tick();
    } catch (...) {
      std::ignore = finish();
      throw;
    }
    const std::exception_ptr failure = finish();
    if (failure) std::rethrow_exception(failure);
  }

 private:
  void submit(const std::function<void()>& job) {
    const std::lock_guard lock(mutex_);
    if (!serving_) thread_.emplace([this] { serve(); });
    serving_ = true;
    busy_ = true;
    job_ = &job;
    changed_.notify_one();
  }

  bool endsWithin(std::chrono::milliseconds time) {
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, time, [&] { return job_ == nullptr; });
  }

  // Waits for the job, and returns what it threw.
  std::exception_ptr finish() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return job_ == nullptr; });
    busy_ = false;
    return std::exchange(failure_, nullptr);
  }

  void serve() {
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait_for(lock, tuning::deep_stack::kLinger, [&] { return job_ != nullptr || closing_; });
      if (job_ == nullptr) break;
      lock.unlock();
      try {
        (*job_)();
      } catch (...) {
        failure_ = std::current_exception();
      }
      lock.lock();
      job_ = nullptr;
      changed_.notify_one();
    }
    serving_ = false;
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<DeepThread> thread_;
  const std::function<void()>* job_ = nullptr;
  std::exception_ptr failure_;
  bool serving_ = false;
  bool closing_ = false;
  bool busy_ = false;  // only the caller reads and writes this
};

// A caller's DeepServer. A forked process has the object and not its thread, and must not touch it.
class DeepServerOwner {
 public:
  DeepServerOwner() = default;
  DeepServerOwner(const DeepServerOwner&) = delete;
  DeepServerOwner& operator=(const DeepServerOwner&) = delete;
  ~DeepServerOwner() { abandonIfForked(); }

  DeepServer& get() {
    abandonIfForked();
    if (!server_) server_ = std::make_unique<DeepServer>();
    return *server_;
  }

 private:
  void abandonIfForked() {
    if (process_ != getpid()) std::ignore = server_.release();
    process_ = getpid();
  }

  std::unique_ptr<DeepServer> server_;
  pid_t process_ = getpid();
};

}  // namespace

std::size_t deepStackBytes() {
  static const std::size_t bytes = [] {
    rlimit space{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &space);
    return std::clamp<std::size_t>(std::bit_ceil(space.rlim_cur / kStacksInAddressSpace), kLeastStackBytes,
                                   kFullStackBytes);
  }();
  return bytes;
}

void requireStackFor(std::size_t depth) {
  if (depth * kStackBytesForLevel <= kLeastStackBytes || deepStackBytes() == kFullStackBytes) return;
  const std::size_t levels = deepStackBytes() / kStackBytesForLevel;
  if (depth > levels) {
    throw Interrupted(StopCause::Memory,
                      "out of memory: the limit on address space leaves room for expressions of " +
                          std::to_string(levels) + " levels");
  }
}

DeepThread::DeepThread(std::function<void()> job)
    : job_([job = std::move(job), budget = CallBudget::current()] {
        const CallBudget inherited(budget);
        job();
      }) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, deepStackBytes());
  const auto entry = [](void* self) -> void* {
    onDeepStack = true;
    static_cast<DeepThread*>(self)->job_();
    return nullptr;
  };
  const int status = pthread_create(&thread_, &attributes, entry, this);
  pthread_attr_destroy(&attributes);
  if (status != 0) throw std::bad_alloc();
}

DeepThread::~DeepThread() { pthread_join(thread_, nullptr); }

void runOnDeepStack(const std::function<void()>& job, const std::function<void()>& tick) {
  if (onDeepStack) return job();
  thread_local DeepServerOwner owner;
  const auto underBudget = [&job, budget = CallBudget::current()] {
    const CallBudget inherited(budget);
    job();
  };
  if (owner.get().isBusy()) return DeepServer().run(underBudget, tick);
  owner.get().run(underBudget, tick);
}

}  // namespace starframe
