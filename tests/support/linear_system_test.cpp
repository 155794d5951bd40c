#include "support/linear_system.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <random>

namespace starframe {
namespace {

bool solves(const std::vector<Inequality>& system, const std::vector<std::uint64_t>& values) {
  return std::ranges::all_of(system, [&](const Inequality& row) {
    std::int64_t total = 0;
    for (const auto& [variable, coefficient] : row.sum)
      total += coefficient * static_cast<std::int64_t>(values[variable]);
    return total >= row.bound;
  });
}

TEST(LinearSystem, AgreesWithBruteForce) {
  const Budget budget;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    std::mt19937_64 dice(seed);
    const auto small = [&] { return static_cast<std::int64_t>(dice() % 9) - 4; };
    std::vector<Inequality> system(1 + dice() % 5);
    for (Inequality& row : system) row = {{{0, small()}, {1, small()}, {2, small()}}, small()};
    bool solvable = false;
    for (std::uint64_t code = 0; code < 64; ++code)
      solvable |= solves(system, {code % 4, code / 4 % 4, code / 16});
    const auto solution = solveInNaturals(3, system, 3, budget);
    ASSERT_EQ(solution.has_value(), solvable) << seed;
    EXPECT_TRUE(!solution || solves(system, *solution)) << seed;
  }
}

TEST(LinearSystem, TellsRationalsFromNaturals) {
  const Budget budget;
  const std::vector<Inequality> half{{{{0, 2}}, 2'000'000'001}, {{{0, -2}}, -2'000'000'001}};
  EXPECT_FALSE(solveInNaturals(2, half, 4'000'000'000, budget));
}

}  // namespace
}  // namespace starframe
