#include "terminal.hpp"

#include <unistd.h>

#include <cstdlib>
#include <iostream>

namespace starframe::cli {
namespace {

// Often enough to look alive, and a quick command shows nothing.
constexpr std::chrono::milliseconds kRedrawAfter{200};
constexpr std::string_view kEraseLine = "\r\x1b[K";

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool isTerminal(int descriptor) { return isatty(descriptor) != 0 && environment("TERM") != "dumb"; }

}  // namespace

bool writesToTerminal() { return isTerminal(STDOUT_FILENO); }

std::string coloured(std::string_view word, api::Answer answer) {
  if (!writesToTerminal() || !environment("NO_COLOR").empty()) return std::string(word);
  const char* colour = answer == api::Answer::Yes  ? "\x1b[32m"
                       : answer == api::Answer::No ? "\x1b[31m"
                                                   : "\x1b[33m";
  return colour + std::string(word) + "\x1b[0m";
}

ProgressLine::ProgressLine()
    : visible_(isTerminal(STDERR_FILENO)), due_(std::chrono::steady_clock::now() + kRedrawAfter) {}

void ProgressLine::update(std::string_view task, std::uint64_t done, std::uint64_t total) {
  const std::lock_guard lock(mutex_);
  const auto now = std::chrono::steady_clock::now();
  if (!visible_ || now < due_) return;
  due_ = now + kRedrawAfter;
  drawn_ = true;
  std::cerr << std::string(kEraseLine) + std::string(task) + ": " + std::to_string(done) +
                   (total > 0 ? " of " + std::to_string(total) : "");
}

void ProgressLine::close() {
  const std::lock_guard lock(mutex_);
  if (drawn_) std::cerr << kEraseLine;
  drawn_ = visible_ = false;
}

}  // namespace starframe::cli
