#include "model/rivals.hpp"

#include "support/race.hpp"

namespace starframe {

RivalResult firstVerdict(const std::vector<Rival>& rivals, const EngineContext& context) {
  std::vector<EngineResult> results(rivals.size());
  std::vector<Racer> racers;
  // The first rival gets the threads that the others leave.
  const auto others = static_cast<unsigned>(rivals.size() - 1);
  for (std::size_t i = 0; i < rivals.size(); ++i) {
    const unsigned threads = i == 0 && context.threads > others ? context.threads - others : 1;
    const auto run = [&, i, threads](const Budget& budget) {
      results[i] = rivals[i].decide({budget, context.statistics, threads, context.wantModel});
      return results[i].verdict != Verdict::Unknown;
    };
    racers.push_back({run, rivals[i].share, rivals[i].delay});
  }
  const std::size_t winner = race(racers, context.threads, context.budget).value_or(0);
  return {std::move(results[winner]), winner};
}

}  // namespace starframe
