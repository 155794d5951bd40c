#include "support/race.hpp"

#include <gtest/gtest.h>

#include "support/errors.hpp"
#include "support/pace.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

bool runForEver(const Budget& budget) {
  for (;;) budget.check();
}

TEST(Race, AnEndlessRacerStarvesNoOther) {
  const Budget budget;
  EXPECT_EQ(race({{runForEver, 8}, {runForEver}, {[](const Budget&) { return true; }, 1, 0.01}}, 1, budget),
            2U);
}

TEST(Race, ADelayedRacerStartsOnceTheOthersGiveUp) {
  const Budget budget;
  EXPECT_EQ(
      race({{[](const Budget&) { return false; }}, {[](const Budget&) { return true; }, 1, 1e6}}, 1, budget),
      1U);
}

TEST(Race, ASteadyRacerKeepsTheOthersWaiting) {
  const Budget budget;
  const auto winner = [&](bool steady) {
    const Racer slow{[&](const Budget& own) {
      reportPace(steady ? Pace::Steady : Pace::Searching);
      for (int turn = 0; turn < (steady ? 60 : 6000); ++turn) {
        own.check();
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
      }
      return true;
    }};
    return race({slow, {[](const Budget&) { return true; }, 1, 0.3}}, 2, budget);
  };
  EXPECT_EQ(winner(true), 0U);
  EXPECT_EQ(winner(false), 1U);
}

TEST(Race, ASwellingRacerGivesWayButIsNotStarved) {
  const Budget budget;
  const auto takingSteps = [](Pace pace, int steps) {
    return Racer{[=](const Budget& own) {
      reportPace(pace);
      for (int step = 0; step < steps; ++step) {
        own.check();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
      }
      return true;
    }};
  };
  EXPECT_EQ(race({takingSteps(Pace::Swelling, 300), takingSteps(Pace::Searching, 400)}, 2, budget), 1U);
  EXPECT_EQ(race({takingSteps(Pace::Swelling, 20), {runForEver}}, 2, budget), 0U);
}

TEST(Race, ARefusalCountsOnlyIfNobodyWins) {
  const Budget budget;
  const Racer refusing{[](const Budget&) -> bool { throw InputError("no"); }};
  EXPECT_EQ(race({refusing, {[](const Budget&) { return true; }}}, 1, budget), 1U);
  EXPECT_THROW(race({refusing, {[](const Budget&) { return false; }}}, 1, budget), InputError);
}

TEST(Race, NestedRacesStopWithTheirBudget) {
  const Budget budget({.seconds = 0.05});
  const Racer inner{[](const Budget& own) { return race({{runForEver}, {runForEver}}, 1, own).has_value(); }};
  try {
    race({inner, inner}, 1, budget);
    FAIL();
  } catch (const Interrupted& stop) {
    EXPECT_STREQ(stop.what(), "timeout after 0.05 s");
  }
}

TEST(ParallelFor, VisitsEachIndexOnceAndPassesOnExceptions) {
  std::vector<int> visits(1000);
  parallelFor(visits.size(), 2, [&](std::size_t i) { ++visits[i]; });
  EXPECT_EQ(visits, std::vector(1000, 1));
  EXPECT_THROW(parallelFor(10, 2, [](std::size_t) { throw InputError("no"); }), InputError);
}

}  // namespace
}  // namespace starframe
