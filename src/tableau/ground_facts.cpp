// A node stands for a Skolem term, and a fact of level 0 rests on no decision, so it follows from the
// knowledge base. That holds of a node that a choice has since merged into another, too.
#include "tableau/ground_facts.hpp"

#include "tableau/search.hpp"

namespace starframe {

GroundFacts groundFactsOf(const KnowledgeBase& kb, const Budget& budget, Statistics& statistics) {
  const tableau::Rules rules(kb, tableau::Purpose::Verdict, budget);
  tableau::Search search(rules, budget, statistics);
  StopReason stop;
  try {
    const bool hasFacts = !kb.individuals.empty() && search.test({}, true);
    if (!hasFacts) return {};
  } catch (const Interrupted& interruption) {
    stop = interruption.reason();
  }
  const tableau::Forest& forest = search.forest();
  const Concepts& concepts = rules.concepts();

  GroundFacts ground{.nodes = forest.nodeCount(), .stop = stop};
  if (!forest.hasIndividuals()) return ground;
  for (const Individual individual : kb.individuals.ids()) {
    if (kb.individuals[individual].valid())
      ground.individuals.emplace_back(kb.individuals[individual],
                                      GroundNode(forest.nodeOf(individual).index()));
  }
  for (const tableau::FactId id : IdRange<tableau::FactId>(forest.factCount())) {
    const tableau::Fact& fact = forest[id];
    if (fact.level != 0) continue;
    const GroundNode node(fact.node.index());
    const GroundNode other(fact.other);
    if (fact.kind == tableau::FactKind::Equal) {
      ground.equalities.emplace_back(node, other);
    } else if (fact.kind == tableau::FactKind::Edge) {
      const Role role(fact.symbol);
      const Term property = role.index() < kb.roles.size() ? kb.roles.property(role) : Term();
      if (property.valid())
        ground.edges.push_back({property, isInverse(role) ? other : node, isInverse(role) ? node : other});
    } else if (const Concept c = fact.member(); fact.kind == tableau::FactKind::Label &&
                                                c.index() < concepts.size() &&
                                                concepts.kind(c) == ConceptKind::DataAtLeast) {
      const auto [range, complemented] = concepts.dataRange(c);
      if (range.valid() && !complemented && kb.terms->kind(range) == Kind::Literal)
        ground.values.push_back({kb.dataRoles.properties[concepts.dataRole(c)], node, range});
    }
  }
  return ground;
}

}  // namespace starframe
