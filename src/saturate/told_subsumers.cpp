// The steps are A ⊑ C for a class name A, ¬B ⊑ ¬A for names with A ⊑ B, {a} ⊑ C for an assertion, and from a
// conjunction to its operands. A union of names and nominals has what all its operands have. Each step is a
// Horn rule, or the converse of one between names, so it holds in saturation's model without any choice.
#include "saturate/told_subsumers.hpp"

#include <unordered_set>

namespace starframe {

ToldSubsumers::ToldSubsumers(const KnowledgeBase& kb, const Budget& budget)
    : concepts_(kb.concepts), budget_(budget) {
  for (const auto& [sub, super] : kb.inclusions) tell(sub, super);
  for (const auto& [a, b] : kb.equivalences) {
    tell(a, b);
    tell(b, a);
  }
  for (const auto& [individual, member] : kb.conceptAssertions) {
    budget_.check();
    types_.emplace(individual, member);
  }
}

void ToldSubsumers::tell(Concept sub, Concept super) {
  budget_.check();
  if (concepts_.kind(sub) != ConceptKind::Name) return;
  if (concepts_.kind(super) == ConceptKind::And) {
    for (const Concept operand : concepts_.operands(super)) tell(sub, operand);
    return;
  }
  supers_.emplace(sub, super);
  if (concepts_.kind(super) == ConceptKind::Name) supers_.emplace(negate(super), negate(sub));
}

std::vector<Concept> ToldSubsumers::reachedFrom(Concept c) const {
  std::vector<Concept> reached{c};
  std::unordered_set<Concept> seen{c};
  const auto reach = [&](Concept super) {
    if (seen.insert(super).second) reached.push_back(super);
  };
  const auto reachAll = [&](const auto& entries) {
    for (auto entry = entries.first; entry != entries.second; ++entry) reach(entry->second);
  };
  for (std::size_t next = 0; next < reached.size(); ++next) {  // NOLINT(modernize-loop-convert): it grows
    budget_.check();
    const Concept sub = reached[next];
    reachAll(supers_.equal_range(sub));
    if (concepts_.kind(sub) == ConceptKind::And) std::ranges::for_each(concepts_.operands(sub), reach);
    if (concepts_.kind(sub) == ConceptKind::Nominal) reachAll(types_.equal_range(concepts_.individual(sub)));
  }
  std::ranges::sort(reached);
  return reached;
}

std::vector<Concept> ToldSubsumers::of(Concept c) const {
  const auto isAtomic = [&](Concept operand) {
    return concepts_.kind(operand) == ConceptKind::Name || concepts_.kind(operand) == ConceptKind::Nominal;
  };
  const std::span<const Concept> operands = concepts_.operands(c);
  if (concepts_.kind(c) != ConceptKind::Or || !std::ranges::all_of(operands, isAtomic)) return reachedFrom(c);
  std::vector<Concept> common = reachedFrom(operands.front());
  for (const Concept operand : operands.subspan(1)) {
    const std::vector<Concept> own = reachedFrom(operand);
    std::erase_if(common, [&](Concept super) { return !containsSorted(own, super); });
  }
  common.push_back(c);
  sortUnique(common);
  return common;
}

}  // namespace starframe
