// The one way to find out which of many candidates follow.
#pragma once

#include <algorithm>
#include <vector>

#include "model/verdict.hpp"

namespace starframe {

// One test asks for a model in which a whole group of candidates is false. That mostly succeeds, and settles
// the group; if not, its halves are tried. A candidate that cannot be denied by itself follows.
//
// `deny(group)` makes the test. For Consistent it closes the group, and whatever else the model rules out, if
// there is one. It may answer Unknown to have a group halved. `isOpen(candidate)` tells whether it is still
// in question, and `confirm(candidate)` is told that it follows.
template <class Candidate, class IsOpen, class Deny, class Confirm>
void narrow(std::vector<Candidate> candidates, IsOpen isOpen, Deny deny, Confirm confirm) {
  std::vector<std::vector<Candidate>> groups;
  for (groups.push_back(std::move(candidates)); !groups.empty();) {
    std::vector<Candidate> group = std::move(groups.back());
    groups.pop_back();
    std::erase_if(group, [&](const Candidate& candidate) { return !isOpen(candidate); });
    if (group.empty()) continue;
    const Verdict verdict = deny(group);
    if (verdict == Verdict::Consistent) continue;
    if (group.size() > 1) {
      const auto middle = group.begin() + std::ssize(group) / 2;
      groups.emplace_back(group.begin(), middle);
      groups.emplace_back(middle, group.end());
    } else if (verdict == Verdict::Inconsistent) {
      confirm(group.front());
    }
  }
}

}  // namespace starframe
