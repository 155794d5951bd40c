#include "support/deep_stack.hpp"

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
    thread_.emplace([this] { serve(); });
    serving_ = true;
  }

  void serve() {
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
  std::optional<DeepThread> thread_;
  const std::function<void()>* job_ = nullptr;
  std::exception_ptr failure_;
  bool serving_ = false;
  bool closing_ = false;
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

DeepThread::DeepThread(std::function<void()> job) : job_(std::move(job)) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kDeepStackBytes);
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

void runOnDeepStack(const std::function<void()>& job) {
  if (onDeepStack) return job();
  thread_local DeepServerOwner owner;
  owner.get().run(job);
}

}  // namespace starframe
