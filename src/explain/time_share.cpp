#include "explain/time_share.hpp"

#include <algorithm>
#include <iterator>
#include <limits>
#include <utility>

#include "explain/tuning.hpp"
#include "support/errors.hpp"

namespace starframe {
namespace {

bool finishesWithin(double seconds, const TimeShare::Task& task, const Job& job) {
  const Budget budget({seconds, {}}, &job.budget);
  try {
    task.run(job.under(budget));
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
  const double reserve = tuning::time_share::kReservedPart * job.budget.secondsLeft().value_or(0);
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
      const double slice = entry.tried == 0 ? std::min(tuning::time_share::kFirstSlice, left)
                                            : std::min(tuning::time_share::kSliceGrowth * entry.tried, share);
      if (slice <= tuning::time_share::kWorthRetrying * entry.tried) continue;
      entry.tried = slice;
      const bool finished = finishesWithin(slice, entry.task, job);
      if (finished) {
        ++done;
      } else {
        pending.push_back(std::move(entry));
      }
    }
  }
}

}  // namespace starframe
