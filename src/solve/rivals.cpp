#include "solve/rivals.hpp"

#include "support/race.hpp"

namespace starframe {

RivalResult firstVerdict(const std::vector<Rival>& rivals, const EngineContext& context) {
  std::vector<EngineResult> results(rivals.size());
  std::vector<Racer> racers;
  for (std::size_t i = 0; i < rivals.size(); ++i) {
    const auto run = [&, i](const Budget& budget) {
      results[i] = rivals[i].decide({budget, context.statistics, rivals[i].threads, context.wantModel});
      return results[i].verdict != Verdict::Unknown;
    };
    racers.push_back({run, rivals[i].share, rivals[i].delay, rivals[i].threads});
  }
  const std::size_t winner = race(racers, context.threads, context.budget).value_or(0);
  return {std::move(results[winner]), winner};
}

}  // namespace starframe
