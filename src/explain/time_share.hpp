// Tasks that share the time of a budget, so that a slow one cannot starve the others.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "solve/job.hpp"

namespace starframe {

// Each task gets a slice of time. Those that need more start again in the next round, with a longer one.
class TimeShare {
 public:
  // Within a round, tasks run in this order.
  enum class Urgency : std::uint8_t { High, Normal, Low };

  struct Task {
    // It has finished if it returns, and the job's budget has not stopped. It may add tasks.
    std::function<void(const Job&)> run;
    std::function<Urgency()> urgency;
  };

  void add(Task task) { added_.push_back({std::move(task)}); }
  // Returns when all tasks have finished, or a little before the job's time is up. Throws Interrupted if the
  // job's budget stops.
  void run(std::string_view activity, const Job& job);

 private:
  struct Entry {
    Task task;
    double tried = 0;  // seconds of its last slice
  };

  std::vector<Entry> added_;
};

}  // namespace starframe
