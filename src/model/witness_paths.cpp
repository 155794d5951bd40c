// A position is an element with a state of the automaton. A finite path from it either stays in the copy
// of its segment and what is glued below, or jumps to the core, or leaves upwards. The first two are least
// fixpoints, since a path can descend or go round the core for ever. The third is a greatest fixpoint,
// since each copy has only finitely many above it.
#include "model/witness_paths.hpp"

#include <unordered_set>

namespace starframe {
namespace {

class PathChecker : Excursions {
 public:
  PathChecker(const Surroundings& surroundings, const Automaton& automaton, const Passes& passes,
              const Budget& budget)
      : Excursions(surroundings, automaton, passes, budget),
        surroundings_(surroundings),
        frame_(surroundings.frame()),
        automaton_(automaton),
        budget_(budget),
        levelBack_(size()),
        outerBack_(size()),
        good_(size()) {}

  IdVector<ElementId, bool> run(const std::function<bool(ElementId)>& isGoal) {
    std::vector<Position> met;
    for (const Position position : positions()) addSteps(position, isGoal, met);
    spreadBackwards(met);
    leaveUpwards();
    IdVector<ElementId, bool> result;
    for (const ElementId element : frame_.elements.ids()) result.add(good_[at(element, Automaton::kInitial)]);
    return result;
  }

 private:
  using Way = Neighbours::Way;

  bool accepts(Position position) const { return automaton_.states[stateOf(position)].accepting; }

  void addSteps(Position position, const std::function<bool(ElementId)>& isGoal, std::vector<Position>& met) {
    budget_.check();
    if (accepts(position) && isGoal(elementOf(position))) met.push_back(position);
    for (const Position next : levelSteps(position)) levelBack_[next].push_back(position);
    forEachStep(position, surroundings_.fixed(elementOf(position)),
                [&](const Neighbours& neighbours, Position next) {
                  if (neighbours.way == Way::Down || neighbours.way == Way::ToCore) {
                    outerBack_[next].push_back(position);
                  } else if (accepts(next) && std::ranges::all_of(neighbours.candidates, isGoal)) {
                    met.push_back(position);
                  }
                });
    // An edge to the core is in places() when it coincides with a cycle's link, but every copy has it.
    const auto& places = surroundings_.places(elementOf(position));
    std::vector<Position> jumps;
    for (const auto& place : places) {
      const auto first = std::ssize(jumps);
      forEachStep(position, place, [&](const Neighbours&, Position next) {
        const bool inCore = frame_.elements[elementOf(next)].segment == Frame::kCore;
        if (inCore && std::find(jumps.begin() + first, jumps.end(), next) == jumps.end())
          jumps.push_back(next);
      });
      if (first == std::ssize(jumps)) return;
    }
    std::ranges::sort(jumps);
    for (std::size_t i = 0; i + places.size() <= jumps.size(); ++i) {
      if (jumps[i] == jumps[i + places.size() - 1]) outerBack_[jumps[i]].push_back(position);
    }
  }

  void spreadBackwards(std::vector<Position>& pending) {
    while (!pending.empty()) {
      const Position position = pending.back();
      pending.pop_back();
      if (good_[position]) continue;
      good_[position] = true;
      pending.insert(pending.end(), levelBack_[position].begin(), levelBack_[position].end());
      pending.insert(pending.end(), outerBack_[position].begin(), outerBack_[position].end());
    }
  }

  // Starts from "every position outside the core can leave upwards", and removes those that cannot
  // under some cycle.
  void leaveUpwards() {
    IdVector<SegmentId, std::vector<Position>> doubtful(frame_.segments);
    for (const Position position : good_.ids()) {
      const SegmentId segment = frame_.elements[elementOf(position)].segment;
      if (good_[position] || segment == Frame::kCore) continue;
      doubtful[segment].push_back(position);
      good_[position] = true;
    }
    IdVector<SegmentId, std::vector<CycleId>> below(frame_.segments);
    std::vector<CycleId> pending;
    for (const CycleId cycle : IdRange<CycleId>(frame_.cycles.size())) {
      below[frame_.cycles[cycle.index()].parent].push_back(cycle);
      pending.push_back(cycle);
    }
    while (!pending.empty()) {
      budget_.check();
      const CycleId cycle = pending.back();
      pending.pop_back();
      const SegmentId child = frame_.cycles[cycle.index()].child;
      const std::unordered_set<Position> leaving = leavingBy(cycle, doubtful[child]);
      for (const Position position : doubtful[child]) good_[position] = leaving.contains(position);
      const std::size_t stuck =
          std::erase_if(doubtful[child], [&](Position position) { return !good_[position]; });
      if (stuck > 0) pending.insert(pending.end(), below[child].begin(), below[child].end());
    }
  }

  std::unordered_set<Position> leavingBy(CycleId cycle, const std::vector<Position>& doubtful) const {
    std::vector<Position> pending;
    for (const Position position : doubtful) {
      forEachStepIn(cycle, position, [&](const Neighbours&, Position next) {
        if (good_[next]) pending.push_back(position);
      });
    }
    std::unordered_set<Position> leaving;
    while (!pending.empty()) {
      const Position position = pending.back();
      pending.pop_back();
      if (leaving.contains(position)) continue;
      leaving.insert(position);
      pending.insert(pending.end(), levelBack_[position].begin(), levelBack_[position].end());
    }
    return leaving;
  }

  const Surroundings& surroundings_;
  const Frame& frame_;
  const Automaton& automaton_;
  const Budget& budget_;
  IdVector<Position, std::vector<Position>> levelBack_;
  IdVector<Position, std::vector<Position>> outerBack_;  // steps down and to the core, reversed
  IdVector<Position, bool> good_;
};

}  // namespace

IdVector<ElementId, bool> withWitnessPath(const Surroundings& surroundings, const Automaton& automaton,
                                          const std::function<bool(ElementId)>& isGoal, const Passes& passes,
                                          const Budget& budget) {
  return PathChecker(surroundings, automaton, passes, budget).run(isGoal);
}

}  // namespace starframe
