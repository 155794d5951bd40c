#include "process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cctype>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <numeric>
#include <sstream>
#include <system_error>
#include <thread>

namespace starframe::cli::compare {
namespace {

using Clock = std::chrono::steady_clock;
constexpr std::chrono::milliseconds kWatchInterval{20};
// starframe ends within a second of a signal.
constexpr double kGraceSeconds = 2;

std::atomic<bool> interruption = false;

double secondsSince(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

double secondsOf(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

// `streams` gets the read ends of the child's standard output and standard error.
pid_t spawn(const char* program, std::vector<std::string>& words, bool ownGroup,
            std::array<pollfd, 2>& streams) {
  std::array<int, 2> output{};
  std::array<int, 2> errors{};
  if (pipe2(output.data(), O_CLOEXEC) != 0 || pipe2(errors.data(), O_CLOEXEC) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
  }
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output[1], STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, errors[1], STDERR_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  if (ownGroup) posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  std::vector<char*> pointers(words.size() + 1);
  for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
  pid_t child = 0;
  const int error = posix_spawn(&child, program, &actions, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  close(output[1]);
  close(errors[1]);
  if (error != 0) throw std::system_error(error, std::generic_category(), "cannot start a run");
  streams = {{{output[0], POLLIN, 0}, {errors[0], POLLIN, 0}}};
  return child;
}

// Closes the stream at its end.
void drain(pollfd& stream, std::string& text) {
  if (stream.fd < 0 || stream.revents == 0) return;
  std::array<char, 4096> chunk{};
  const ssize_t count = read(stream.fd, chunk.data(), chunk.size());
  if (count > 0) {
    text.append(chunk.data(), static_cast<std::size_t>(count));
  } else if (count == 0 || errno != EINTR) {
    close(stream.fd);
    stream.fd = -1;
  }
}

// That of a process, or for a negative number that of a group, with the children that they have collected.
double cpuSecondsOf(pid_t target) {
  const auto secondsIn = [&](const std::filesystem::path& folder) {
    std::string line;
    std::getline(std::ifstream(folder / "stat"), line);
    // After the name and the state, the second number is the group, and the 11th to 14th are times.
    std::istringstream fields(line.substr(std::min(line.size(), line.rfind(')') + 3)));
    std::array<double, 14> numbers{};
    for (double& number : numbers) fields >> number;
    const bool belongs = target > 0 || static_cast<pid_t>(numbers[1]) == -target;
    return belongs ? std::accumulate(numbers.begin() + 10, numbers.end(), 0.0) /
                         static_cast<double>(sysconf(_SC_CLK_TCK))
                   : 0;
  };
  if (target > 0) return secondsIn("/proc/" + std::to_string(target));
  double seconds = 0;
  std::error_code error;
  for (std::filesystem::directory_iterator entry("/proc", error), end; !error && entry != end;
       entry.increment(error)) {
    if (std::isdigit(static_cast<unsigned char>(entry->path().filename().native()[0])) != 0)
      seconds += secondsIn(*entry);
  }
  return seconds;
}

// Stops a child that is overdue or interrupted, until it is told to stop. It needs a thread of its own, since
// a child may close its streams long before it ends.
void watch(const std::stop_token& stop, pid_t target, Allowance allowance, Finished& finished) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  // By the wall clock, this is the start until the child is overdue.
  Clock::time_point lastChange = Clock::now();
  for (std::condition_variable_any wake; !stop.stop_requested();) {
    const bool byCpu = allowance.byCpu && !finished.overdue;
    if (const double used = byCpu ? cpuSecondsOf(target) : 0; used > finished.cpuSeconds) {
      finished.cpuSeconds = used;
      lastChange = Clock::now();
    }
    if (!finished.overdue && std::max(finished.cpuSeconds, secondsSince(lastChange)) > allowance.seconds) {
      finished.overdue = true;
      lastChange = Clock::now();
      kill(target, target > 0 ? SIGTERM : SIGKILL);
    }
    if (wasInterrupted() || (finished.overdue && secondsSince(lastChange) > kGraceSeconds))
      kill(target, SIGKILL);
    wake.wait_for(lock, stop, (target > 0 ? 1 : 5) * kWatchInterval, [] { return false; });
  }
}

Finished runChild(const char* program, std::vector<std::string> words, bool ownGroup, Allowance allowance) {
  const auto start = Clock::now();
  std::array<pollfd, 2> streams{};
  const pid_t child = spawn(program, words, ownGroup, streams);
  Finished finished;
  {
    const std::jthread watcher(watch, ownGroup ? -child : child, allowance, std::ref(finished));
    while (streams[0].fd >= 0 || streams[1].fd >= 0) {
      const int ready = poll(streams.data(), streams.size(), -1);
      if (ready <= 0) continue;
      drain(streams[0], finished.output);
      drain(streams[1], finished.errors);
    }
    // The child is not yet collected, so its number cannot pass to another process while it is watched.
    siginfo_t ended{};
    while (waitid(P_PID, static_cast<id_t>(child), &ended, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
    finished.seconds = secondsSince(start);
  }
  int status = 0;
  rusage usage{};
  wait4(child, &status, 0, &usage);
  finished.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  finished.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  finished.cpuSeconds = std::max(finished.cpuSeconds, secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime));
  finished.peakKilobytes = static_cast<std::uint64_t>(usage.ru_maxrss);
  return finished;
}

}  // namespace

void catchInterruptions() {
  for (const int signal : {SIGINT, SIGTERM}) {
    if (std::signal(signal, [](int) { interruption = true; }) == SIG_IGN) std::signal(signal, SIG_IGN);
  }
  std::signal(SIGCHLD, SIG_DFL);  // if it is ignored, children cannot be waited for
}

bool wasInterrupted() { return interruption; }

Finished runSelf(std::vector<std::string> words, Allowance allowance) {
  words.insert(words.begin(), "starframe");
  return runChild("/proc/self/exe", std::move(words), false, allowance);
}

Finished runScript(const std::string& script, std::vector<std::string> words, Allowance allowance) {
  words.insert(words.begin(), {"sh", "-c", script, "sh"});
  return runChild("/bin/sh", std::move(words), true, allowance);
}

}  // namespace starframe::cli::compare
