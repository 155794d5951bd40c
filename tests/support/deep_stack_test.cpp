#include "support/deep_stack.hpp"

#include <gtest/gtest.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <stdexcept>
#include <thread>

namespace starframe {
namespace {

int answerFromDeepStack() {
  int answer = 0;
  runOnDeepStack([&] { runOnDeepStack([&] { answer = 42; }); });
  return answer;
}

TEST(DeepStack, ServesAgainAfterAFailureAndAfterAPause) {
  EXPECT_THROW(runOnDeepStack([] { throw std::range_error("no"); }), std::range_error);
  EXPECT_EQ(answerFromDeepStack(), 42);
  std::this_thread::sleep_for(std::chrono::milliseconds(300));
  EXPECT_EQ(answerFromDeepStack(), 42);
}

TEST(DeepStack, NeedsNoSecondThreadOnADeepOne) {
  std::thread::id outer;
  std::thread::id inner;
  {
    const DeepThread thread([&] {
      outer = std::this_thread::get_id();
      runOnDeepStack([&] { inner = std::this_thread::get_id(); });
    });
  }
  EXPECT_NE(outer, std::thread::id());
  EXPECT_EQ(inner, outer);
}

TEST(DeepStack, ServesAForkedProcess) {
  ASSERT_EQ(answerFromDeepStack(), 42);
  const pid_t child = fork();
  if (child == 0) {
    alarm(20);
    _exit(answerFromDeepStack());
  }
  int status = 0;
  ASSERT_EQ(waitpid(child, &status, 0), child);
  EXPECT_TRUE(WIFEXITED(status) && WEXITSTATUS(status) == 42);
}

}  // namespace
}  // namespace starframe
