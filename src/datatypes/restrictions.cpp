#include "datatypes/restrictions.hpp"

namespace starframe::data {

RoleSet unionOf(const RoleSet& a, const RoleSet& b) {
  RoleSet both;
  std::ranges::set_union(a, b, std::back_inserter(both));
  return both;
}

DataContext::DataContext(const KnowledgeBase& kb, const Concepts& conceptStore, const Budget& ownBudget,
                         Ranges* plain)
    : concepts(conceptStore),
      roles(kb.dataRoles),
      budget(ownBudget),
      ranges(*kb.terms, roles.datatypeDefinitions, plain),
      disjointFrom_(roles.properties.size()) {
  for (const auto& [first, second] : roles.disjoint) {
    disjointFrom_[first].push_back(second);
    disjointFrom_[second].push_back(first);
  }
}

bool DataContext::clash(const RoleSet& a, const RoleSet& b) const {
  return std::ranges::any_of(a, [&](DataRole role) {
    return std::ranges::any_of(disjointFrom_[role], [&](DataRole other) { return containsSorted(b, other); });
  });
}

bool DataContext::inRange(Concept restriction, const Value& value) {
  const DataRange range = concepts.dataRange(restriction);
  if (!range.term.valid()) return !range.complemented;
  if (ranges.isLiteral(range.term)) return (&ranges.value(range.term) == &value) != range.complemented;
  return ranges.holds(ranges.compile(range.term), probeOf(value), &value) != range.complemented;
}

bool DataContext::isUncertain(Concept restriction) {
  const Term range = concepts.dataRange(restriction).term;
  return ranges.isLiteral(range) ? isOpaque(ranges.value(range)) : ranges.compile(range).uncertain;
}

Restrictions::Restrictions(DataContext& context, std::vector<Concept> restrictions) {
  const Concepts& concepts = context.concepts;
  sortUnique(restrictions);
  std::unordered_map<const Value*, std::size_t> positions;
  for (const Concept restriction : restrictions) {
    const DataRange range = concepts.dataRange(restriction);
    if (concepts.dataRole(restriction) == context.roles.top) continue;
    if (concepts.kind(restriction) == ConceptKind::DataAtMost) {
      limits.push_back(restriction);
    } else if (concepts.count(restriction) > 1 || range.complemented || context.ranges.isFree() ||
               !context.ranges.isLiteral(range.term)) {
      demands.push_back(restriction);
    } else {
      const auto [entry, isNew] = positions.try_emplace(&context.ranges.value(range.term), facts.size());
      Fact& fact = isNew ? facts.emplace_back(Fact{entry->first}) : facts[entry->second];
      fact.roles = unionOf(fact.roles, context.above(concepts.dataRole(restriction)));
      fact.reasons.push_back(restriction);
    }
  }
}

std::vector<const Fact*> Restrictions::factsFor(DataContext& context, Concept restriction) const {
  std::vector<const Fact*> counted;
  for (const Fact& fact : facts) {
    context.budget.check();
    if (containsSorted(fact.roles, context.concepts.dataRole(restriction)) &&
        context.inRange(restriction, *fact.value)) {
      counted.push_back(&fact);
    }
  }
  return counted;
}

}  // namespace starframe::data
