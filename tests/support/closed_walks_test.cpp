#include "support/closed_walks.hpp"

#include <gtest/gtest.h>

namespace starframe {
namespace {

using Walks = std::vector<std::vector<std::size_t>>;

Walks walksIn(const std::vector<WalkArc>& arcs) { return closedWalks(arcs, Budget()); }

TEST(ClosedWalks, HaveExactlyOneLap) {
  EXPECT_EQ(walksIn({{1, 2}, {3, 1, true}, {2, 3}, {3, 4}}), (Walks{{0, 2, 1}}));
  EXPECT_EQ(walksIn({{1, 2}, {2, 1}}), Walks());
  EXPECT_EQ(walksIn({{1, 2, true}, {2, 1, true}}), Walks());
  EXPECT_EQ(walksIn({{1, 1, true}, {2, 2, true}}), (Walks{{0}, {1}}));
}

TEST(ClosedWalks, PassAnAnchor) {
  EXPECT_EQ(walksIn({{1, 1, true, false}}), Walks());
  EXPECT_EQ(walksIn({{1, 1, true, false}, {1, 2, false, false}, {2, 1}}), (Walks{{1, 2, 0}}));
}

}  // namespace
}  // namespace starframe
