#include "explain/time_share.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <utility>

#include "support/errors.hpp"

namespace starframe {
namespace {

// Tuning: most readings of real ontologies need less than the first slice, and with this growth the abandoned
// attempts of a task cost a third of its last slice.
constexpr double kFirstSlice = 0.5;
constexpr double kSliceGrowth = 4;
// Tuning: an attempt that is not this much longer than the last would most likely end in the same way.
constexpr double kWorthRetrying = 1.5;
// Tuning: the part of the time that is kept for a task to unwind, and for the result to be written.
constexpr double kReservedPart = 0.08;

bool finishesWithin(double seconds, const TimeShare::Task& task, const Job& job) {
  const Budget budget({seconds, {}}, &job.budget);
  try {
    task.run({budget, job.statistics, job.engine, job.blocking, job.relaxation, job.threads, {}});
  } catch (const Interrupted&) {
    job.budget.check();
    return false;
  }
  job.budget.check();
  return !budget.stopped();
}

}  // namespace

void TimeShare::run(std::string_view activity, const Job& job) {
  constexpr double kUnlimited = std::numeric_limits<double>::infinity();
  const double reserve = kReservedPart * job.budget.secondsLeft().value_or(0);
  std::vector<Entry> pending;
  std::size_t done = 0;
  while (!pending.empty() || !added_.empty()) {
    std::vector<Entry> round = std::exchange(pending, {});
    std::ranges::move(added_, std::back_inserter(round));
    added_.clear();
    std::ranges::stable_sort(round, {}, [](const Entry& entry) { return entry.task.urgency(); });
    for (std::size_t i = 0; i < round.size(); ++i) {
      if (job.progress)
        job.progress(activity, done, done + round.size() - i + pending.size() + added_.size());
      Entry& entry = round[i];
      // A task that is too slow for its share of what is left is given up, which leaves more to the others.
      const double left = job.budget.secondsLeft().value_or(kUnlimited) - reserve;
      const Urgency urgency = entry.task.urgency();
      const auto rivals = std::count_if(round.begin() + static_cast<std::ptrdiff_t>(i), round.end(),
                                        [&](const Entry& other) { return other.task.urgency() <= urgency; });
      const double share = left / static_cast<double>(rivals + (i + 1 < round.size() ? 1 : 0));
      const double slice =
          entry.tried == 0 ? std::min(kFirstSlice, left) : std::min(kSliceGrowth * entry.tried, share);
      if (slice <= kWorthRetrying * entry.tried) continue;
      entry.tried = slice;
      const bool finished = finishesWithin(slice, entry.task, job);
      if (finished) ++done;
      if (!finished) pending.push_back(std::move(entry));
    }
  }
}

}  // namespace starframe
