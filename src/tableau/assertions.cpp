#include "tableau/assertions.hpp"

namespace starframe::tableau {

void addAssertions(Forest& forest) {
  const KnowledgeBase& kb = forest.rules().kb();
  constexpr Fact kAsserted{.specific = true};

  const IdVector<Individual, Individual> firsts = kb.firstEquals();
  IdVector<Individual, NodeId> nodes(kb.individuals.size());
  for (const Individual individual : kb.individuals.ids()) {
    forest.budget().check();
    NodeId& shared = nodes[firsts[individual]];
    if (!shared.valid()) shared = forest.addNode({}, {});
    nodes[individual] = shared;
    forest.derive(shared, forest.rules().nominal(individual), {}, Mode::Active, kAsserted);
  }
  forest.setIndividuals(nodes);
  // The domain is never empty.
  if (nodes.empty()) forest.addNode({}, {});

  for (std::uint32_t group = 0; group < kb.differentIndividuals.size(); ++group) {
    std::uint32_t member = 0;
    for (const Individual individual : kb.differentIndividuals[group])
      forest.addMark(nodes[individual], group, member++, {}, kAsserted);
  }
  for (const auto& [individual, member] : kb.conceptAssertions)
    forest.derive(nodes[individual], member, {}, Mode::Active, kAsserted);
  for (const auto& [role, from, to] : kb.roleAssertions) {
    forest.budget().check();
    forest.addEdge(nodes[from], role, nodes[to], {}, kAsserted);
  }
}

}  // namespace starframe::tableau
