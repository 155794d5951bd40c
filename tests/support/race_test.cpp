#include "support/race.hpp"

#include <gtest/gtest.h>

#include "support/errors.hpp"
#include "support/knobs.hpp"
#include "support/worker_group.hpp"

namespace starframe {
namespace {

struct Entrant {
  std::function<bool(const Budget&)> run;
  Racer racer;
};

std::optional<std::size_t> raceOf(const std::vector<Entrant>& entrants, unsigned threads = 1,
                                  const Budget& budget = Budget()) {
  std::vector<Racer> racers;
  racers.reserve(entrants.size());
  for (const Entrant& entrant : entrants) racers.push_back(entrant.racer);
  return race(
      racers, [&](std::size_t i, const Budget& own) { return entrants[i].run(own); }, threads, budget);
}

bool runForEver(const Budget& budget) {
  for (;;) budget.check(100);
}
bool win(const Budget& /*budget*/) { return true; }
bool giveUp(const Budget& /*budget*/) { return false; }
auto winAfter(Ticks work) {
  return [work](const Budget& budget) {
    for (Ticks done = 0; done < work; done += 1000) budget.check(1000);
    return true;
  };
}

constexpr Ticks kLong = 1'000'000;

TEST(Race, AnEndlessRacerStarvesNoOther) {
  for (const unsigned threads : {1U, 2U})
    EXPECT_EQ(
        raceOf({{runForEver, {.share = 8, .threads = 2}}, {runForEver}, {win, {.delay = kLong}}}, threads),
        2U);
}

TEST(Race, ADelayedRacerStartsOnceTheOthersGiveUpAndOnTheSameThread) {
  const auto isHere = [here = std::this_thread::get_id()](const Budget&) {
    return std::this_thread::get_id() == here;
  };
  EXPECT_EQ(raceOf({{giveUp}, {isHere, {.delay = UINT64_MAX}}}), 1U);
}

TEST(Race, ARacerWaitsForTheOneThatItFollowsToGiveUp) {
  const auto refuse = [](const Budget&) -> bool { throw InputError("no"); };
  EXPECT_EQ(raceOf({{winAfter(kLong)}, {win, {.after = 0}}}), 0U);
  EXPECT_EQ(raceOf({{giveUp}, {runForEver}, {win, {.after = 0}}}), 2U);
  EXPECT_THROW(raceOf({{refuse}, {win, {.after = 0}}}), InputError);
  EXPECT_EQ(raceOf({{refuse}, {win}}), 1U);
}

TEST(Race, ASteadyRacerKeepsTheOthersWaiting) {
  EXPECT_EQ(raceOf({{winAfter(4 * kLong), {.pace = Pace::Steady}}, {win, {.delay = kLong}}}), 0U);
  EXPECT_EQ(raceOf({{winAfter(4 * kLong)}, {win, {.delay = kLong}}}), 1U);
}

TEST(Race, ASwellingRacerGivesWayButIsNotStarved) {
  for (const unsigned threads : {1U, 2U}) {
    EXPECT_EQ(raceOf({{winAfter(3 * kLong), {.pace = Pace::Swelling}}, {winAfter(4 * kLong)}}, threads), 1U);
    EXPECT_EQ(raceOf({{winAfter(kLong), {.pace = Pace::Swelling}}, {runForEver}}, threads), 0U);
  }
}

TEST(Race, OnOneThreadTheWorkIsSharedExactlyAndAlwaysAlike) {
  const auto work = [] {
    const Budget budget;
    const Ticks before = budget.ticks();
    EXPECT_EQ(raceOf({{runForEver, {.share = 3}}, {winAfter(kLong)}}, 1, budget), 1U);
    return budget.ticks() - before;
  };
  const Ticks first = work();
  EXPECT_NEAR(static_cast<double>(first), 4.0 * kLong, 0.2 * kLong);
  for (int run = 0; run < 5; ++run) EXPECT_EQ(work(), first);
}

TEST(Race, NestedRacesStopWithTheirBudget) {
  const Entrant inner{
      [](const Budget& own) { return raceOf({{runForEver}, {runForEver}}, 1, own).has_value(); }};
  for (const auto& [limits, cause] : {std::pair{Limits{.seconds = 0.05}, StopCause::Timeout},
                                      {Limits{.ticks = kLong}, StopCause::Effort}}) {
    try {
      raceOf({inner, inner}, 1, Budget(limits));
      FAIL();
    } catch (const Interrupted& stop) {
      EXPECT_EQ(stop.cause, cause);
    }
  }
}

TEST(Knobs, AreSetAllOrNone) {
  const int& value = knob<int>("test.kValue", 7);
  setKnobs("test.kValue=9");
  EXPECT_EQ(value, 9);
  for (const char* bad :
       {"test.kValue=3,other=1", "test.kValue", "test.kValue=0", "test.kValue=4x", "test.kValue=-3"})
    EXPECT_THROW(setKnobs(bad), InputError) << bad;
  EXPECT_EQ(value, 9);
}

TEST(ParallelFor, VisitsEachIndexOnceAndPassesOnExceptions) {
  std::vector<int> visits(1000);
  parallelFor(visits.size(), 2, [&](std::size_t i) { ++visits[i]; });
  EXPECT_EQ(visits, std::vector(1000, 1));
  EXPECT_THROW(parallelFor(10, 2, [](std::size_t) { throw InputError("no"); }), InputError);
}

}  // namespace
}  // namespace starframe
