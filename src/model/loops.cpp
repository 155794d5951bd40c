// Such a path is a closed walk in which the automaton starts again exactly once. If it avoids the core and
// the cross links, it is a cycle of level steps in its topmost copy of a segment. Otherwise each stretch of
// it between those climbs for a while, and then descends; it may climb by any cycle, since for each there are
// copies. A cycle in the frame that only descends is no closed walk of the model.
#include "model/loops.hpp"

#include <optional>

#include "support/closed_walks.hpp"
#include "support/components.hpp"

namespace starframe {
namespace {

// The states twice over, before the automaton starts again and after.
Automaton withOneRestart(const Automaton& automaton) {
  const std::size_t width = automaton.states.size();
  Automaton twice;
  for (const std::size_t offset : {std::size_t{0}, width}) {
    for (const Automaton::Node& node : automaton.states) {
      Automaton::Node& copy = twice.states[twice.states.add()];
      for (const auto& [role, target] : node.transitions) {
        copy.transitions.push_back({role, State(offset + target.index())});
        if (offset == 0 && automaton.states[target].accepting)
          copy.transitions.push_back({role, State(width)});
      }
    }
  }
  return twice;
}

// The steps of an automaton with one restart, between pairs of element and state.
struct StepGraph {
  Arcs arcs;
  Arcs laps;       // those on which it starts again
  Arcs crossings;  // those on cross links
};

// A vertex in a component that has a lap, and if `crossing` a cross link too.
std::optional<std::size_t> onEndlessWalk(const StepGraph& graph, std::size_t vertices, bool crossing) {
  const std::vector<std::size_t> component = strongComponents(vertices, graph.arcs);
  std::vector<bool> crossed(vertices);
  for (const auto& [from, to] : graph.crossings) {
    if (component[from] == component[to]) crossed[component[from]] = true;
  }
  for (const auto& [from, to] : graph.laps) {
    if (component[from] == component[to] && (!crossing || crossed[component[from]])) return from;
  }
  return {};
}

}  // namespace

ElementId elementOnLoop(const Surroundings& surroundings, const Automaton& automaton, const Passes& passes,
                        const Budget& budget) {
  using Way = Neighbours::Way;
  enum class Stretch : std::uint8_t { Level, Climbing, Descending };
  if (automaton.acceptsEmptyPath()) return ElementId(0);
  const std::size_t width = automaton.states.size();
  const Automaton twice = withOneRestart(automaton);
  const Excursions walks(surroundings, twice, passes, budget);
  const auto inCore = [&](ElementId element) {
    return surroundings.frame().elements[element].segment == Frame::kCore;
  };
  const auto vertex = [&](ElementId element, State state, Stretch stretch) {
    const auto part = static_cast<std::uint64_t>(inCore(element) ? Stretch::Level : stretch);
    return (std::uint64_t{element.index()} << 32) | (3 * (state.index() % width) + part);
  };
  std::vector<WalkArc> arcs;
  for (const Position position : walks.positions()) {
    const ElementId element = walks.elementOf(position);
    const State state = walks.stateOf(position);
    if (state.index() >= width) continue;
    budget.check();
    for (const Stretch stretch : {Stretch::Level, Stretch::Climbing, Stretch::Descending}) {
      const auto add = [&](ElementId to, Position next, Stretch then, bool anchor) {
        arcs.push_back({vertex(element, state, stretch), vertex(to, walks.stateOf(next), then),
                        walks.stateOf(next).index() >= width, anchor || inCore(to)});
      };
      const auto leave = [&](const Neighbours& neighbours, Position next) {
        const Way way = neighbours.way;
        if (way == Way::Loop || way == Way::Inside || (way == Way::Up && stretch == Stretch::Descending))
          return;
        for (const ElementId to : neighbours.candidates)
          add(to, next, way == Way::Down ? Stretch::Descending : Stretch::Climbing, way == Way::Cross);
      };
      for (const Position next : walks.levelSteps(position))
        add(walks.elementOf(next), next, stretch, stretch == Stretch::Level);
      if (stretch == Stretch::Level && !inCore(element)) continue;
      walks.forEachStep(position, surroundings.fixed(element), leave);
      for (const auto& place : surroundings.places(element)) walks.forEachStep(position, place, leave);
      if (inCore(element)) break;
    }
  }
  const std::vector<std::vector<std::size_t>> loops = closedWalks(arcs, budget);
  return loops.empty() ? ElementId() : ElementId(arcs[loops[0].back()].to >> 32);
}

// Without a loop, an endless walk comes to each element finitely often, and so leaves the core for good. If
// it also leaves the cross links, it stays below some copy of a segment, and from there on consists of level
// steps and steps down. Otherwise it may climb too.
ElementId elementOnEndlessPath(const Surroundings& surroundings, const Automaton& automaton,
                               const Passes& passes, const Budget& budget) {
  using Way = Neighbours::Way;
  const Automaton paths = iterated(automaton);
  if (const ElementId element = elementOnLoop(surroundings, paths, passes, budget); element.valid())
    return element;
  const std::size_t width = paths.states.size();
  const Automaton twice = withOneRestart(paths);
  const Excursions walks(surroundings, twice, passes, budget);
  const auto vertex = [&](ElementId element, State state) {
    return element.index() * width + state.index() % width;
  };
  for (const bool crossing : {false, true}) {
    if (crossing && surroundings.frame().crossLinks.empty()) break;
    StepGraph graph;
    for (const Position position : walks.positions()) {
      const ElementId element = walks.elementOf(position);
      if (walks.stateOf(position).index() >= width) continue;
      budget.check();
      const auto add = [&](ElementId to, Position next, Way way) {
        const auto arc = graph.arcs.emplace_back(vertex(element, walks.stateOf(position)),
                                                 vertex(to, walks.stateOf(next)));
        if (walks.stateOf(next).index() >= width) graph.laps.push_back(arc);
        if (way == Way::Cross) graph.crossings.push_back(arc);
      };
      const auto leave = [&](const Neighbours& neighbours, Position next) {
        const Way way = neighbours.way;
        if (way != Way::Down && !(crossing && (way == Way::Up || way == Way::Cross))) return;
        for (const ElementId to : neighbours.candidates) add(to, next, way);
      };
      for (const Position next : walks.levelSteps(position)) add(walks.elementOf(next), next, Way::Inside);
      walks.forEachStep(position, surroundings.fixed(element), leave);
      for (const auto& place : surroundings.places(element)) walks.forEachStep(position, place, leave);
    }
    if (const auto found = onEndlessWalk(graph, surroundings.frame().elements.size() * width, crossing))
      return ElementId(*found / width);
  }
  return {};
}

}  // namespace starframe
