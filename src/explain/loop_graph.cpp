// A circle is a strongly connected component of the product with the role's automaton.
#include "explain/loop_graph.hpp"

#include <map>
#include <set>

#include "syntax/acyclicity.hpp"

namespace starframe {
namespace {

// The moves that an edge makes. A closure and a path have no letter of their own, so one edge that stands for
// the whole role, or for a closure of one of its letters, completes a lap.
std::vector<Move> movesOfEdge(std::span<const Role> edge, const RoleBox& roles, Role role,
                              const std::vector<Move>& all) {
  std::vector<Move> moves;
  bool whole = containsSorted(edge, role);
  for (const Move& move : all) {
    if (containsSorted(edge, move.role)) moves.push_back(move);
    if (move.from != Automaton::kInitial || move.laps == 0) continue;
    whole = whole || std::ranges::any_of(edge, [&](Role carried) {
              return roles.isClosure(carried) && roles.isSubRole(roles.base(carried), move.role);
            });
  }
  if (whole) moves.push_back({Automaton::kInitial, Automaton::kInitial, role, 1});
  return moves;
}

}  // namespace

// A class with fewer classes than the vertex leads on to all of its own.
void LoopGraph::include(const std::vector<ClassSet>& classes, std::size_t first, const Budget& budget) {
  const auto sizeOf = [&](ConceptName name) { return classes[first + name.index()].size(); };
  std::vector<std::size_t> coveredFor(classes.size(), SIZE_MAX);
  for (std::size_t vertex = 0; vertex < classes.size(); ++vertex) {
    budget.check(classes[vertex].size());
    ClassSet above = classes[vertex];
    std::ranges::stable_sort(above, std::greater(), sizeOf);
    for (const ConceptName name : above) {
      const std::size_t super = first + name.index();
      if (super == vertex || coveredFor[super] == vertex) continue;
      inclusions.emplace_back(vertex, super);
      if (sizeOf(name) >= above.size()) continue;
      for (const ConceptName further : classes[super]) coveredFor[first + further.index()] = vertex;
    }
  }
}

void LoopGraph::prune() {
  Arcs arcs = inclusions;
  for (const Step& step : steps) arcs.emplace_back(step.from, step.to);
  const std::vector<std::size_t> component = strongComponents(names.size(), arcs);
  std::erase_if(inclusions, [&](const auto& arc) { return component[arc.first] != component[arc.second]; });
  std::erase_if(steps, [&](const Step& step) { return component[step.from] != component[step.to]; });
}

std::vector<VertexCircle> circlesIn(const LoopGraph& graph, const RoleBox& roles, Role role,
                                    const Budget& budget) {
  const Automaton& automaton = roles.automaton(role);
  const std::vector<Move> all = lapsOf(automaton);
  std::map<const Role*, std::vector<Move>> moves;
  LoopGraph part{std::vector<std::vector<Term>>(graph.names.size()), {}, {}};
  for (const LoopGraph::Step& step : graph.steps) {
    budget.check();
    const auto [known, isNew] = moves.try_emplace(step.roles.data());
    if (isNew) known->second = movesOfEdge(step.roles, roles, role, all);
    if (!known->second.empty()) part.steps.push_back(step);
  }
  if (part.steps.empty()) return {};
  part.inclusions = graph.inclusions;
  part.prune();

  // Beside the automaton's states there is one in which a lap has just ended.
  const std::size_t lapped = automaton.states.size();
  std::map<std::size_t, std::size_t> numbers;
  const auto at = [&](std::size_t vertex, std::size_t state) {
    return numbers.try_emplace(vertex, numbers.size()).first->second * (lapped + 1) + state;
  };
  Arcs arcs;
  Arcs laps;
  for (const LoopGraph::Step& step : part.steps) {
    budget.check();
    for (const Move& move : moves[step.roles.data()]) {
      const std::size_t from = at(step.from, move.from.index());
      arcs.emplace_back(from, at(step.to, move.laps > 0 ? lapped : move.to.index()));
      if (move.laps > 0) laps.push_back(arcs.back());
    }
  }
  for (const auto& [sub, super] : part.inclusions) {
    budget.check();
    const std::size_t from = at(sub, 0);
    const std::size_t to = at(super, 0);
    for (std::size_t state = 0; state <= lapped; ++state) arcs.emplace_back(from + state, to + state);
  }
  for (const auto& [vertex, number] : numbers)
    arcs.emplace_back(at(vertex, lapped), at(vertex, Automaton::kInitial.index()));

  const std::vector<std::size_t> component = strongComponents(numbers.size() * (lapped + 1), arcs);
  std::set<std::size_t> lapping;
  for (const auto& [from, to] : laps) {
    if (component[from] == component[to]) lapping.insert(component[from]);
  }
  std::map<std::size_t, VertexCircle> byComponent;
  for (const auto& [vertex, number] : numbers) {
    for (std::size_t state = 0; state <= lapped && !graph.names[vertex].empty(); ++state) {
      const std::size_t circle = component[at(vertex, state)];
      if (!lapping.contains(circle)) continue;
      byComponent[circle].passed.push_back(vertex);
      if (state == lapped) byComponent[circle].members.push_back(vertex);
    }
  }
  std::vector<VertexCircle> circles;
  for (auto& entry : byComponent) {
    if (!entry.second.members.empty()) circles.push_back(std::move(entry.second));
  }
  return circles;
}

bool mayLieOn(const RoleBox& roles, Role step, Role role) {
  return !movesOfEdge(roles.superRoles(step), roles, role, lapsOf(roles.automaton(role))).empty();
}

}  // namespace starframe
