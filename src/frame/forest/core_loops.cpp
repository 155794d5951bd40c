// The loops that a core may not have: of witness paths, and of irreflexive roles.
#include "cycles/witness_loops.hpp"
#include "frame/forest/core_solver.hpp"
#include "support/closed_walks.hpp"

namespace starframe {
namespace {

template <class Layer>
std::size_t vertexOf(Individual element, Layer layer) {
  return (std::size_t{layer.index()} << 32) | element.index();
}

}  // namespace

// A step and a descent lead closer to the goal, so none lies on a cycle of pairs of element and phase.
std::vector<Clause> CoreSolver::witnessLoops(const Core& core) {
  std::vector<WitnessEdge> edges;
  for (const Individual from : core.edges.ids()) {
    for (const auto& [role, to] : core.edges[from]) {
      const Theory::RoleInfo& step = theory_.roles[role];
      if (!step.from.valid()) continue;
      const Focus& focus = theory_.foci[step.witnessOf];
      if (focus.hasOnePhase && core.edgesOf(from, inverse(focus.witness)).empty()) continue;
      edges.push_back({vertexOf(from, step.from), vertexOf(to, step.to), edge(role, from, to)});
    }
    if (theory_.descents.empty() || !core.isElement(from)) continue;
    for (const Atom atom : core.labels[from]) {
      if (!theory_.is(holds(atom), Theory::AtomKind::Descent)) continue;
      const Descent& descent = theory_.descents[theory_.atoms[atom].index];
      edges.push_back({vertexOf(from, descent.from), vertexOf(from, descent.to), member(from, holds(atom))});
    }
  }
  std::vector<Clause> lemmas = clausesAgainstLoops(edges);
  if (!lemmas.empty()) std::ranges::move(unfoundedSets(core, lemmas), std::back_inserter(lemmas));
  return lemmas;
}

// A closed walk with one lap is a path from some element to itself that the irreflexive role holds along.
std::vector<Clause> CoreSolver::forbiddenLoops(const Core& core) {
  std::vector<Clause> lemmas;
  for (const Irreflexivity& irreflexivity : kb_.irreflexive) {
    std::vector<WalkArc> arcs;
    std::vector<RoleAssertion> edges;
    for (const Individual from : core.edges.ids()) {
      budget_.check();
      for (const Move& move : irreflexivity.moves) {
        for (const auto& [role, to] : core.edgesOf(from, move.role)) {
          arcs.push_back({vertexOf(from, move.from), vertexOf(to, move.to), move.laps > 0});
          edges.push_back({role, from, to});
        }
      }
    }
    for (const std::vector<std::size_t>& walk : closedWalks(arcs, budget_)) {
      Clause& lemma = lemmas.emplace_back();
      for (const std::size_t arc : walk)
        lemma.push_back(~edge(edges[arc].role, edges[arc].from, edges[arc].to));
    }
  }
  return lemmas;
}

}  // namespace starframe
