// The walks of an automaton that stay within one copy of a segment and what is glued below it.
#pragma once

#include <functional>

#include "model/surroundings.hpp"
#include "support/budget.hpp"

namespace starframe {

// An element with a state of an automaton.
using Position = Id<struct PositionTag>;

// Whether a walk may take a test of a class at an element.
using Passes = std::function<bool(Role test, ElementId element)>;

// A *level step* follows a link within a segment, or takes a test, or is an excursion: it enters a segment
// below and comes back up. Every copy of an element has the same ones.
class Excursions {
 public:
  Excursions(const Surroundings& surroundings, const Automaton& automaton, const Passes& passes,
             const Budget& budget);

  IdRange<Position> positions() const { return level_.ids(); }
  std::size_t size() const { return level_.size(); }
  Position at(ElementId element, State state) const {
    return Position(element.index() * width_ + state.index());
  }
  ElementId elementOf(Position position) const { return ElementId(position.index() / width_); }
  State stateOf(Position position) const { return State(position.index() % width_); }

  const std::vector<Position>& levelSteps(Position from) const { return level_[from]; }

  // Calls visit(neighbours, position) for the steps to these neighbours.
  template <class Visit>
  void forEachStep(Position position, std::span<const Neighbours> all, Visit visit) const {
    for (const auto& [role, target] : automaton_.states[stateOf(position)].transitions) {
      for (const Neighbours& neighbours : all) {
        if (surroundings_.carries(neighbours, role)) visit(neighbours, at(neighbours.element(), target));
      }
    }
  }
  // Those that a copy has for being glued on by this cycle.
  template <class Visit>
  void forEachStepIn(CycleId cycle, Position position, Visit visit) const {
    forEachStep(position, surroundings_.places(elementOf(position))[surroundings_.placeOf(cycle)], visit);
  }

 private:
  struct Caller {
    Position position;
    CycleId cycle;
  };

  void summarise(const IdVector<Position, std::vector<Caller>>& callers, const Budget& budget);

  const Surroundings& surroundings_;
  const Automaton& automaton_;
  std::size_t width_;
  IdVector<Position, std::vector<Position>> level_;
};

}  // namespace starframe
