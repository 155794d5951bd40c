// A walk is a path through pairs of element and state. All pairs of one strongly connected component reach
// the same elements, so each component takes the union of those after it, 64 elements at a time.
//
// A segment that is glued in many places must not join those places. So a walk that has gone down into a
// segment never comes up again, but by one of the level steps that stand for whole excursions.
#include "questions/query/reach.hpp"

#include <bit>
#include <tuple>
#include <utility>

#include "model/excursions.hpp"
#include "support/components.hpp"

namespace starframe {
namespace {

struct WalkGraph {
  struct Vertex {
    Position position;
    bool below = false;  // it has gone down since it was last in the core
  };

  WalkGraph(std::span<const ElementId> sources, const Excursions& excursions,
            const Surroundings& surroundings, const Budget& budget)
      : numbers(2 * excursions.size(), UINT32_MAX) {
    using Way = Neighbours::Way;
    for (const ElementId source : sources)
      starts.push_back(numberOf({excursions.at(source, Automaton::kInitial)}));
    for (std::size_t from = 0; from < vertices.size(); ++from) {
      budget.check();
      const Vertex vertex = vertices[from];
      const ElementId element = excursions.elementOf(vertex.position);
      for (const Position next : excursions.levelSteps(vertex.position))
        arcs.emplace_back(from, numberOf({next, vertex.below}));
      const auto step = [&](const Neighbours& neighbours, Position next) {
        const Way way = neighbours.way;
        if (way == Way::Loop || way == Way::Inside || (way == Way::Up && vertex.below)) return;
        for (const ElementId candidate : neighbours.candidates)
          arcs.emplace_back(from,
                            numberOf({excursions.at(candidate, excursions.stateOf(next)), way == Way::Down}));
      };
      excursions.forEachStep(vertex.position, surroundings.fixed(element), step);
      for (const auto& place : surroundings.places(element))
        excursions.forEachStep(vertex.position, place, step);
    }
  }

  std::size_t numberOf(Vertex vertex) {
    std::uint32_t& number = numbers[2 * std::size_t{vertex.position.index()} + (vertex.below ? 1 : 0)];
    if (number == UINT32_MAX) {
      number = static_cast<std::uint32_t>(vertices.size());
      vertices.push_back(vertex);
    }
    return number;
  }

  std::vector<std::uint32_t> numbers;
  std::vector<Vertex> vertices;
  std::vector<std::size_t> starts;
  Arcs arcs;
};

// The words of a bit set that are not zero, each after its position.
using SparseBits = std::vector<std::pair<std::uint32_t, std::uint64_t>>;

class BitUnion {
 public:
  void add(std::uint32_t position, std::uint64_t word) {
    if (position >= words_.size()) words_.resize(std::size_t{position} + 1);
    if (words_[position] == 0) used_.push_back(position);
    words_[position] |= word;
  }

  // Leaves it empty.
  SparseBits take() {
    std::ranges::sort(used_);
    SparseBits bits;
    bits.reserve(used_.size());
    for (const std::uint32_t position : used_)
      bits.emplace_back(position, std::exchange(words_[position], 0));
    used_.clear();
    return bits;
  }

 private:
  std::vector<std::uint64_t> words_;
  std::vector<std::uint32_t> used_;
};

}  // namespace

std::vector<std::vector<std::uint32_t>> reachedFrom(
    std::span<const ElementId> sources, const Automaton& automaton, Tests tests,
    const Surroundings& surroundings, const IdVector<ElementId, std::vector<std::uint32_t>>& numbers,
    const Budget& budget) {
  const Excursions excursions(
      surroundings, automaton, [&](Role, ElementId) { return tests == Tests::Pass; }, budget);
  WalkGraph graph(sources, excursions, surroundings, budget);
  const std::vector<std::size_t> component = strongComponents(graph.vertices.size(), graph.arcs);

  // Both lists are ordered by component, and no arc leads to a later one.
  std::vector<std::pair<std::size_t, ElementId>> ends;
  for (std::size_t vertex = 0; vertex < graph.vertices.size(); ++vertex) {
    const Position position = graph.vertices[vertex].position;
    if (automaton.states[excursions.stateOf(position)].accepting)
      ends.emplace_back(component[vertex], excursions.elementOf(position));
  }
  std::ranges::sort(ends);
  for (auto& [from, to] : graph.arcs) std::tie(from, to) = std::pair(component[from], component[to]);
  std::ranges::sort(graph.arcs, {}, [](const auto& arc) { return arc.first; });

  std::vector<SparseBits> reached(graph.vertices.size());
  BitUnion all;
  auto end = ends.begin();
  auto arc = graph.arcs.begin();
  for (std::size_t current = 0; current < reached.size(); ++current) {
    budget.check();
    for (; end != ends.end() && end->first == current; ++end) {
      for (const std::uint32_t number : numbers[end->second])
        all.add(number / 64, std::uint64_t{1} << (number % 64));
    }
    for (; arc != graph.arcs.end() && arc->first == current; ++arc) {
      for (const auto& [position, word] : reached[arc->second]) all.add(position, word);
    }
    reached[current] = all.take();
  }

  std::vector<std::vector<std::uint32_t>> found(sources.size());
  for (std::size_t i = 0; i < sources.size(); ++i) {
    budget.check();
    for (const auto& [position, word] : reached[component[graph.starts[i]]]) {
      for (std::uint64_t rest = word; rest != 0; rest &= rest - 1)
        found[i].push_back(64 * position + static_cast<std::uint32_t>(std::countr_zero(rest)));
    }
  }
  return found;
}

}  // namespace starframe
