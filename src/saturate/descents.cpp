#include "saturate/descents.hpp"

#include "syntax/well_founded.hpp"

namespace starframe {

std::vector<ContextId> endlessContexts(const KnowledgeBase& kb, const Saturator& contexts,
                                       const Budget& budget) {
  std::vector<ContextId> endless;
  for (const WellFoundedness& order : kb.wellFounded) {
    const std::size_t states = statesOf(order.moves);
    const auto vertex = [&](ContextId id, State state) { return id.index() * states + state.index(); };
    Arcs arcs;
    Arcs laps;
    for (const ContextId id : IdRange<ContextId>(contexts.size())) {
      budget.check();
      const Context& context = contexts[id];
      if (context.unsatisfiable) continue;
      const auto follow = [&](const EdgeType& edge, ContextId target) {
        for (const Move& move : order.moves) {
          if (!edge.has(move.role)) continue;
          arcs.emplace_back(vertex(id, move.from), vertex(target, move.to));
          if (move.laps > 0) laps.push_back(arcs.back());
        }
      };
      if (context.loop != nullptr) follow(*context.loop, id);
      for (const Context::Successor& successor : context.successors)
        follow(*successor.edge, successor.target);
    }
    for (const auto& [from, to] : lapsOnCycles(contexts.size() * states, arcs, std::move(laps)))
      endless.emplace_back(from / states);
  }
  sortUnique(endless);
  return endless;
}

bool refutesBySaturation(const KnowledgeBase& kb, const Budget& budget) {
  const HornRules rules = compileHornRules(kb, true, budget);
  Saturator contexts(kb, rules, budget);
  const auto isEmpty = [&](ContextId id) { return contexts[id].unsatisfiable; };
  contexts.pullConsequences(false);
  if (std::ranges::any_of(contexts.individuals(), isEmpty)) return true;
  contexts.saturate(false);
  return std::ranges::any_of(contexts.individuals(), isEmpty);
}

}  // namespace starframe
