#include "syntax/round_trips.hpp"

#include <boost/pending/disjoint_sets.hpp>
#include <map>
#include <set>

#include "syntax/knowledge_base.hpp"

namespace starframe {

RoundTrips roundTrips(std::span<const Move> moves, std::span<const Trip> stays,
                      const std::function<bool(Role, Role)>& mayReturn, const Budget& budget) {
  RoundTrips result;
  std::set<Trip> seen;
  std::vector<Trip> found;
  const auto reach = [&](Trip trip) {
    if (trip.isCircle() || seen.contains(trip)) return;
    seen.insert(trip);
    found.push_back(trip);
  };
  std::map<Role, std::vector<std::size_t>> movesOn;
  for (std::size_t move = 0; move < moves.size(); ++move) movesOn[moves[move].role].push_back(move);
  // Pairs of moves over one edge, by the states in which the first arrives and the second leaves.
  std::map<std::pair<State, State>, std::vector<std::pair<std::size_t, std::size_t>>> crossings;
  for (const auto& [there, outs] : movesOn) {
    for (const auto& [home, backs] : movesOn) {
      budget.check();
      if (!mayReturn(there, home)) continue;
      for (const std::size_t out : outs) {
        for (const std::size_t back : backs)
          crossings[{moves[out].to, moves[back].from}].emplace_back(out, back);
      }
    }
  }
  const auto cross = [&](std::pair<State, State> states, std::optional<Trip> beyond) {
    const auto around = crossings.find(states);
    if (around == crossings.end()) return;
    for (const auto& [out, back] : around->second) {
      const Trip whole{moves[out].from, moves[back].to,
                       moves[out].laps + (beyond ? beyond->laps : 0) + moves[back].laps};
      if (whole.laps > 1) continue;
      result.excursions.push_back({out, beyond, back, whole});
      reach(whole);
    }
  };
  const auto join = [&](Trip first, Trip second) {
    const Trip whole{first.from, second.to, first.laps + second.laps};
    if (first.to != second.from || whole.laps > 1) return;
    result.successions.push_back({first, second, whole});
    reach(whole);
  };
  for (const Trip stay : stays) reach(stay);
  for (const auto& [states, pairs] : crossings) {
    if (states.first == states.second) cross(states, {});
  }
  for (std::size_t next = 0; next < found.size(); ++next) {
    budget.check();
    const Trip trip = found[next];
    cross({trip.from, trip.to}, trip);
    for (std::size_t earlier = 0; earlier < next; ++earlier) {
      join(trip, found[earlier]);
      join(found[earlier], trip);
    }
  }
  return result;
}

// Neighbours are merged below a role that is counted from either end.
EdgeGroups::EdgeGroups(const KnowledgeBase& kb) : roles_(kb.roles), group_(kb.roles.size()) {
  boost::disjoint_sets_with_storage<> groups(roles_.size());
  IdVector<Role, bool> counted(roles_.size());
  for (const Concept c : IdRange<Concept>(kb.concepts.size())) {
    if (kb.concepts.kind(c) != ConceptKind::AtMost) continue;
    counted[kb.concepts.role(c)] = true;
    counted[inverse(kb.concepts.role(c))] = true;
  }
  std::vector<Role> grouped;
  for (const Role role : roles_.roles()) {
    if (!counted[role]) continue;
    for (const Role sub : roles_.subRoles(role)) {
      groups.union_set(std::size_t{role.index()}, std::size_t{sub.index()});
      grouped.push_back(sub);
    }
  }
  for (const Role role : grouped) group_[role] = Role(groups.find_set(std::size_t{role.index()}));
}

bool EdgeGroups::mayShareEdge(Role a, Role b) const {
  return std::ranges::any_of(roles_.subRoles(a), [&](Role one) {
    return !roles_.isTest(one) && std::ranges::any_of(roles_.subRoles(b), [&](Role other) {
      return one == other || mayMerge(one, other);
    });
  });
}

}  // namespace starframe
