#include "syntax/concepts.hpp"

#include "syntax/tuning.hpp"

namespace starframe {

Concepts::Concepts() { intern({.kind = ConceptKind::Top}); }

// Adds `node`, whose kind is the first of a complementary pair, and its complement.
Concept Concepts::intern(Node node) {
  std::uint64_t hash = hashCombine(IdsHash{}(node.operands), static_cast<std::uint64_t>(node.kind));
  hash = hashCombine(hashCombine(hashCombine(hash, node.symbol), node.count), node.range.term.index());
  const Concept known = table_.find(hash, [&](Concept c) {
    const Node& other = nodes_[c];
    return other.kind == node.kind && other.symbol == node.symbol && other.count == node.count &&
           other.range == node.range && std::ranges::equal(other.operands, node.operands);
  });
  if (known.valid()) return known;

  node.operands = operandLists_.store(node.operands);
  Node complement = node;
  complement.kind = static_cast<ConceptKind>(static_cast<unsigned>(node.kind) + 1);
  if (node.count > 0) --complement.count;
  if (node.kind == ConceptKind::And || node.kind == ConceptKind::Some) {
    std::vector<Concept> negated(node.operands.begin(), node.operands.end());
    for (Concept& operand : negated) operand = negate(operand);
    complement.operands = operandLists_.store(negated);
  }
  const Concept added = nodes_.add(node);
  nodes_.add(complement);
  table_.insert(hash, added);
  return added;
}

Concept Concepts::name(ConceptName name) {
  return intern({.kind = ConceptKind::Name, .symbol = name.index()});
}

Concept Concepts::nominal(Individual individual) {
  return intern({.kind = ConceptKind::Nominal, .symbol = individual.index()});
}

// A loop is its own inverse.
Concept Concepts::self(Role role) {
  return intern({.kind = ConceptKind::Self, .symbol = role.index() & ~1U});
}

Concept Concepts::conjunction(std::vector<Concept> operands) {
  for (std::size_t i = 0, written = operands.size(); i < written; ++i) {
    const Node& node = nodes_[operands[i]];
    if (node.kind != ConceptKind::And || node.operands.size() > tuning::concepts::kFlattenUpTo) continue;
    operands[i] = kTop;
    operands.insert(operands.end(), node.operands.begin(), node.operands.end());
  }
  std::erase(operands, kTop);
  sortUnique(operands);
  if (operands.empty()) return kTop;
  if (operands.size() == 1 || operands[0] == kBottom) return operands[0];
  const auto clash = [&](Concept a, Concept b) { return a == negate(b) && nodes_[a].operands.empty(); };
  if (std::ranges::adjacent_find(operands, clash) != operands.end()) return kBottom;
  return intern({.kind = ConceptKind::And, .operands = operands});
}

Concept Concepts::disjunction(std::vector<Concept> operands) {
  for (Concept& operand : operands) operand = negate(operand);
  return negate(conjunction(std::move(operands)));
}

Concept Concepts::atLeast(std::uint64_t count, Role role, Concept filler) {
  if (count == 0) return kTop;
  if (filler == kBottom) return kBottom;
  return intern({.kind = count == 1 ? ConceptKind::Some : ConceptKind::AtLeast,
                 .symbol = role.index(),
                 .count = count,
                 .operands = {&filler, 1}});
}

Concept Concepts::dataAtLeast(std::uint64_t count, DataRole role, DataRange range) {
  if (count == 0) return kTop;
  if (!range.term.valid() && range.complemented) return kBottom;
  return intern({.kind = ConceptKind::DataAtLeast, .symbol = role.index(), .count = count, .range = range});
}

}  // namespace starframe
