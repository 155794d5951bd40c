// Colour and progress, which appear only on a terminal.
#pragma once

#include <chrono>
#include <mutex>
#include <string>

#include "starframe/results.hpp"

namespace starframe::cli {

bool writesToTerminal();
// Green, red or yellow, if standard output is a terminal and NO_COLOR is not set.
std::string coloured(std::string_view word, api::Answer answer);

// One line on standard error that rewrites itself. A task that ends at once never shows.
class ProgressLine {
 public:
  ProgressLine();

  bool visible() const { return visible_; }
  void update(std::string_view task, std::uint64_t done, std::uint64_t total);
  // Erases the line for good.
  void close();

 private:
  std::mutex mutex_;
  bool visible_;
  bool drawn_ = false;
  std::chrono::steady_clock::time_point due_;
};

}  // namespace starframe::cli
