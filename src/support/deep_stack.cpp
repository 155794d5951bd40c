#include "support/deep_stack.hpp"

#include <pthread.h>

#include <exception>
#include <new>

namespace starframe {
namespace {

struct DeepJob {
  const std::function<void()>& run;
  std::exception_ptr failure;
};

thread_local bool onDeepStack = false;

void* runDeepJob(void* argument) {
  auto& job = *static_cast<DeepJob*>(argument);
  onDeepStack = true;
  try {
    job.run();
  } catch (...) {
    job.failure = std::current_exception();
  }
  return nullptr;
}

}  // namespace

void runOnDeepStack(const std::function<void()>& job) {
  if (onDeepStack) return job();
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, kDeepStackBytes);
  DeepJob deep{job, nullptr};
  pthread_t thread{};
  const int status = pthread_create(&thread, &attributes, runDeepJob, &deep);
  pthread_attr_destroy(&attributes);
  if (status != 0) throw std::bad_alloc();
  pthread_join(thread, nullptr);
  if (deep.failure) std::rethrow_exception(deep.failure);
}

}  // namespace starframe
