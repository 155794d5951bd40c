// How an automaton that walks a tree can come back to the element where it started.
//
// Such a walk stays at the element, or crosses an edge and later crosses it back, or is two such walks in a
// row. These three rules are local, so clauses can state them: they are Vardi's annotations for two-way
// automata ("Reasoning about the past with two-way automata", ICALP 1998).
#pragma once

#include <functional>
#include <optional>
#include <span>

#include "support/budget.hpp"
#include "syntax/automaton.hpp"

namespace starframe {

class RoleBox;
struct KnowledgeBase;

// A transition. One that completes a lap has accepted a path, and starts again.
struct Move {
  State from;
  State to;
  Role role;
  unsigned laps = 0;
};

// A walk that ends at the element where it began, with at most one lap.
struct Trip {
  State from;
  State to;
  unsigned laps = 0;
  bool isCircle() const { return from == to; }
  auto operator<=>(const Trip&) const = default;
};

// All ways in which trips can come about. A circle is not taken any further.
struct RoundTrips {
  // Moves are positions in their list.
  struct Excursion {
    std::size_t out;
    std::optional<Trip> beyond;  // at the neighbour, between the two moves
    std::size_t back;
    Trip whole;
  };
  struct Succession {
    Trip first;
    Trip second;
    Trip whole;
  };

  std::vector<Excursion> excursions;
  std::vector<Succession> successions;
};

// `stays` are the trips that cross no edge. `mayReturn(a, b)` is false if no edge of a tree has a one way and
// b the other. Most automata then have no excursion at all.
RoundTrips roundTrips(std::span<const Move> moves, std::span<const Trip> stays,
                      const std::function<bool(Role, Role)>& mayReturn, const Budget& budget);

// The roles that counting can bring together on one edge of a tree.
class EdgeGroups {
 public:
  explicit EdgeGroups(const KnowledgeBase& kb);
  // Edges that were made for these very roles.
  bool mayMerge(Role a, Role b) const { return group_[a].valid() && group_[a] == group_[b]; }
  // An edge with both, for whichever roles below them it was made.
  bool mayShareEdge(Role a, Role b) const;

 private:
  const RoleBox& roles_;
  IdVector<Role, Role> group_;  // invalid if nothing counts the role
};

}  // namespace starframe
