#include "support/deep_stack.hpp"

#include <pthread.h>
#include <unistd.h>

#include <chrono>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <tuple>
#include <utility>

#include "support/tuning.hpp"

namespace starframe {
namespace {

thread_local bool onDeepStack = false;

// Runs the jobs of one caller, who waits for each.
class DeepThread {
 public:
  DeepThread() = default;
  DeepThread(const DeepThread&) = delete;
  DeepThread& operator=(const DeepThread&) = delete;

  ~DeepThread() {
    {
      const std::lock_guard lock(mutex_);
      closing_ = true;
    }
    changed_.notify_one();
    join();
  }

  void run(const std::function<void()>& job) {
    std::unique_lock lock(mutex_);
    if (!serving_) start();
    job_ = &job;
    changed_.notify_one();
    changed_.wait(lock, [&] { return job_ == nullptr; });
    if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
  }

 private:
  void start() {
    join();
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, kDeepStackBytes);
    const auto entry = [](void* self) -> void* {
      static_cast<DeepThread*>(self)->serve();
      return nullptr;
    };
    pthread_t thread{};
    const int status = pthread_create(&thread, &attributes, entry, this);
    pthread_attr_destroy(&attributes);
    if (status != 0) throw std::bad_alloc();
    thread_ = thread;
    serving_ = true;
  }

  void join() {
    if (thread_) pthread_join(*thread_, nullptr);
    thread_.reset();
  }

  void serve() {
    onDeepStack = true;
    std::unique_lock lock(mutex_);
    while (true) {
      changed_.wait_for(lock, tuning::deep_stack::kLinger, [&] { return job_ != nullptr || closing_; });
      if (job_ == nullptr) break;
      try {
        (*job_)();
      } catch (...) {
        failure_ = std::current_exception();
      }
      job_ = nullptr;
      changed_.notify_one();
    }
    serving_ = false;
  }

  std::mutex mutex_;
  std::condition_variable changed_;
  std::optional<pthread_t> thread_;
  const std::function<void()>* job_ = nullptr;
  std::exception_ptr failure_;
  bool serving_ = false;
  bool closing_ = false;
};

// A caller's DeepThread. A forked process has the object and not its thread, and must not touch it.
class DeepThreadOwner {
 public:
  DeepThreadOwner() = default;
  DeepThreadOwner(const DeepThreadOwner&) = delete;
  DeepThreadOwner& operator=(const DeepThreadOwner&) = delete;
  ~DeepThreadOwner() { abandonIfForked(); }

  DeepThread& get() {
    abandonIfForked();
    if (!thread_) thread_ = std::make_unique<DeepThread>();
    return *thread_;
  }

 private:
  void abandonIfForked() {
    if (process_ != getpid()) std::ignore = thread_.release();
    process_ = getpid();
  }

  std::unique_ptr<DeepThread> thread_;
  pid_t process_ = getpid();
};

}  // namespace

void runOnDeepStack(const std::function<void()>& job) {
  if (onDeepStack) return job();
  thread_local DeepThreadOwner owner;
  owner.get().run(job);
}

}  // namespace starframe
