#include "model/excursions.hpp"

#include <unordered_set>

namespace starframe {

Excursions::Excursions(const Surroundings& surroundings, const Automaton& automaton, const Passes& passes,
                       const Budget& budget)
    : surroundings_(surroundings), automaton_(automaton), width_(automaton.states.size()) {
  using Way = Neighbours::Way;
  const std::size_t count = surroundings.frame().elements.size() * width_;
  if (count >= UINT32_MAX) throw std::bad_alloc();
  level_.resize(count);
  IdVector<Position, std::vector<Caller>> callers(count);  // the steps down to a position
  for (const Position position : positions()) {
    budget.check();
    const ElementId element = elementOf(position);
    for (const auto& [role, target] : automaton.states[stateOf(position)].transitions) {
      if (surroundings.isTestOfClass(role) && passes(role, element))
        level_[position].push_back(at(element, target));
    }
    forEachStep(position, surroundings.fixed(element), [&](const Neighbours& neighbours, Position next) {
      if (neighbours.way == Way::Loop || neighbours.way == Way::Inside) level_[position].push_back(next);
      if (neighbours.way == Way::Down) callers[next].push_back({position, neighbours.cycle});
    });
  }
  summarise(callers, budget);
}

void Excursions::summarise(const IdVector<Position, std::vector<Caller>>& callers, const Budget& budget) {
  std::unordered_set<std::uint64_t> reached;
  std::unordered_set<std::uint64_t> summaries;
  IdVector<Position, std::vector<Position>> entries(size());  // the positions with callers that reach it
  std::vector<std::pair<Position, Position>> pending;
  const auto isNew = [](std::unordered_set<std::uint64_t>& pairs, Position a, Position b) {
    return pairs.insert((std::uint64_t{a.index()} << 32) | b.index()).second;
  };
  const auto reach = [&](Position entry, Position position) {
    const bool added = isNew(reached, entry, position);
    if (!added) return;
    entries[position].push_back(entry);
    pending.emplace_back(entry, position);
  };
  for (const Position entry : positions()) {
    if (!callers[entry].empty()) reach(entry, entry);
  }
  while (!pending.empty()) {
    budget.check();
    const auto [entry, position] = pending.back();
    pending.pop_back();
    for (const Position next : level_[position]) reach(entry, next);
    for (const Caller& caller : callers[entry]) {
      forEachStepIn(caller.cycle, position, [&](const Neighbours& neighbours, Position back) {
        if (neighbours.way != Neighbours::Way::Up) return;
        const bool added = isNew(summaries, caller.position, back);
        if (!added) return;
        level_[caller.position].push_back(back);
        for (const Position outer : std::vector(entries[caller.position])) reach(outer, back);
      });
    }
  }
}

}  // namespace starframe
