// A position is an element with a state of the automaton. A finite path from it either stays in the copy
// of its segment and what is glued below, or jumps to the core, or leaves upwards. The first two are least
// fixpoints, since a path can descend or go round the core for ever. The third is a greatest fixpoint,
// since each copy has only finitely many above it.
#include "model/witness_paths.hpp"

#include <unordered_set>

namespace starframe {
namespace {

using Position = Id<struct PositionTag>;

class WitnessPaths {
 public:
  WitnessPaths(const Surroundings& surroundings, const Automaton& automaton, const Budget& budget)
      : surroundings_(surroundings),
        frame_(surroundings.frame()),
        automaton_(automaton),
        budget_(budget),
        width_(automaton.states.size()),
        level_(size()),
        levelBack_(size()),
        outerBack_(size()),
        good_(size()),
        callers_(size()),
        entries_(size()) {}

  IdVector<ElementId, bool> run(const std::function<bool(ElementId)>& isGoal) {
    std::vector<Position> met;
    for (const Position position : good_.ids()) addSteps(position, isGoal, met);
    summariseExcursions();
    spreadBackwards(met);
    leaveUpwards();
    IdVector<ElementId, bool> result;
    for (const ElementId element : frame_.elements.ids()) result.add(good_[at(element, Automaton::kInitial)]);
    return result;
  }

 private:
  using Way = Neighbours::Way;
  struct Caller {
    Position position;
    CycleId cycle;
  };

  std::size_t size() const {
    if (frame_.elements.size() * width_ >= UINT32_MAX) throw std::bad_alloc();
    return frame_.elements.size() * width_;
  }
  Position at(ElementId element, State state) const {
    return Position(element.index() * width_ + state.index());
  }
  ElementId elementOf(Position position) const { return ElementId(position.index() / width_); }
  const Automaton::Node& stateOf(Position position) const {
    return automaton_.states[State(position.index() % width_)];
  }

  template <class Visit>
  void forEachStep(Position position, std::span<const Neighbours> all, Visit visit) const {
    for (const auto& [role, target] : stateOf(position).transitions) {
      for (const Neighbours& neighbours : all) {
        if (surroundings_.carries(neighbours, role)) visit(neighbours, at(neighbours.element(), target));
      }
    }
  }
  template <class Visit>
  void forEachStepIn(CycleId cycle, Position position, Visit visit) const {
    forEachStep(position, surroundings_.places(elementOf(position))[surroundings_.placeOf(cycle)], visit);
  }

  void addSteps(Position position, const std::function<bool(ElementId)>& isGoal, std::vector<Position>& met) {
    budget_.check();
    if (stateOf(position).accepting && isGoal(elementOf(position))) met.push_back(position);
    forEachStep(position, surroundings_.fixed(elementOf(position)),
                [&](const Neighbours& neighbours, Position next) {
                  if (neighbours.way == Way::Loop || neighbours.way == Way::Inside) {
                    addLevelStep(position, next);
                  } else if (neighbours.way == Way::Cross || neighbours.way == Way::FromCore) {
                    if (stateOf(next).accepting && std::ranges::all_of(neighbours.candidates, isGoal))
                      met.push_back(position);
                  } else {
                    outerBack_[next].push_back(position);
                    if (neighbours.way == Way::Down) callers_[next].push_back({position, neighbours.cycle});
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

  void addLevelStep(Position from, Position to) {
    level_[from].push_back(to);
    levelBack_[to].push_back(from);
  }

  // A path that enters a segment below and comes back up counts as one step of the segment above.
  void summariseExcursions() {
    std::unordered_set<std::uint64_t> reached;
    std::unordered_set<std::uint64_t> summaries;
    std::vector<std::pair<Position, Position>> pending;
    const auto pack = [](Position a, Position b) { return (std::uint64_t{a.index()} << 32) | b.index(); };
    const auto reach = [&](Position entry, Position position) {
      if (!reached.insert(pack(entry, position)).second) return;
      entries_[position].push_back(entry);
      pending.emplace_back(entry, position);
    };
    for (const Position entry : callers_.ids()) {
      if (!callers_[entry].empty()) reach(entry, entry);
    }
    while (!pending.empty()) {
      budget_.check();
      const auto [entry, position] = pending.back();
      pending.pop_back();
      for (const Position next : level_[position]) reach(entry, next);
      for (const Caller& caller : callers_[entry]) {
        forEachStepIn(caller.cycle, position, [&](const Neighbours& neighbours, Position back) {
          if (neighbours.way != Way::Up || !summaries.insert(pack(caller.position, back)).second) return;
          addLevelStep(caller.position, back);
          for (const Position outer : std::vector(entries_[caller.position])) reach(outer, back);
        });
      }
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
      const auto stuck = [&](Position position) { return !(good_[position] = leaving.contains(position)); };
      if (std::erase_if(doubtful[child], stuck) > 0)
        pending.insert(pending.end(), below[child].begin(), below[child].end());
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
      if (leaving.insert(position).second)
        pending.insert(pending.end(), levelBack_[position].begin(), levelBack_[position].end());
    }
    return leaving;
  }

  const Surroundings& surroundings_;
  const Frame& frame_;
  const Automaton& automaton_;
  const Budget& budget_;
  std::size_t width_;
  IdVector<Position, std::vector<Position>> level_;  // steps within one copy of a segment
  IdVector<Position, std::vector<Position>> levelBack_;
  IdVector<Position, std::vector<Position>> outerBack_;  // steps down and to the core, reversed
  IdVector<Position, bool> good_;
  IdVector<Position, std::vector<Caller>> callers_;    // the steps down to a position
  IdVector<Position, std::vector<Position>> entries_;  // the positions with callers that reach it
};

}  // namespace

IdVector<ElementId, bool> withWitnessPath(const Surroundings& surroundings, const Automaton& automaton,
                                          const std::function<bool(ElementId)>& isGoal,
                                          const Budget& budget) {
  return WitnessPaths(surroundings, automaton, budget).run(isGoal);
}

}  // namespace starframe
