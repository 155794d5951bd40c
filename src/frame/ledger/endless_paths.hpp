// Finds where a solution gives each element of some cells an edge of a well-founded role into those cells.
#pragma once

#include "frame/ledger/books.hpp"

namespace starframe::ledger {

// If one of `premise` is used, then so is one of `ways`.
struct PathCut {
  std::vector<RuleId> premise;
  std::vector<RuleId> ways;
};

std::vector<PathCut> endlessPaths(const Books& books, FamilyId family, const Uses& uses,
                                  const Budget& budget);

}  // namespace starframe::ledger
