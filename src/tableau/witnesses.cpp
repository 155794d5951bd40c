#include "tableau/witnesses.hpp"

#include "tableau/tuning.hpp"

namespace starframe::tableau {
namespace {

// x: ∃R.C, x: ≤1 S.⊤, R ⊑ S, S(x, y)  ⟹  R(x, y), y: C
bool reuseOnlyNeighbour(Forest& forest, NodeId id, Node::Entry restriction) {
  const Rules& rules = forest.rules();
  const Rule& rule = rules[restriction.member];
  for (const Node::Entry atMost : forest[id].atMosts) {
    const Rule& bound = rules[atMost.member];
    if (bound.count != 1 || bound.filler != Concepts::kTop || !rules.isSubRole(rule.role, bound.role))
      continue;
    for (const Arc arc : forest[id].arcs) {
      if (!rules.isSubRole(arc.role, bound.role) || !isSafe(forest, id, arc)) continue;
      forest.addEdge(id, rule.role, arc.neighbour, {restriction.fact, atMost.fact, arc.fact});
      forest.derive(arc.neighbour, rule.filler, {restriction.fact, atMost.fact, arc.fact});
      return true;
    }
  }
  return false;
}

// Whether `a` should be merged into `b`. Of two individuals the smaller goes, so that a long run of merges
// copies little. Other roots go into older ones, which bounds their number.
bool yields(const Forest& forest, NodeId a, NodeId b) {
  const Node& first = forest[a];
  const Node& second = forest[b];
  if (first.isRoot() != second.isRoot()) return second.isRoot();
  if (!forest.isIndividual(a) || !forest.isIndividual(b)) return b < a;
  return first.label.size() + first.arcs.size() < second.label.size() + second.arcs.size();
}

}  // namespace

bool isSafe(const Forest& forest, NodeId id, const Arc& arc) {
  const Node& neighbour = forest[arc.neighbour];
  return neighbour.alive() && (!forest[id].isRoot() || neighbour.isRoot() || neighbour.state.parent == id);
}

bool hasWitness(const Forest& forest, NodeId id, const Rule& existential, std::span<const Arc> among) {
  return std::ranges::any_of(among, [&](const Arc& arc) {
    return forest.rules().isSubRole(arc.role, existential.role) && isSafe(forest, id, arc) &&
           forest.has(forest[arc.neighbour], existential.filler);
  });
}

NodeId addWitness(Forest& forest, FactId restriction, NodeId parent, std::uint64_t member) {
  const Rule& rule = forest.rules()[forest[restriction].member()];
  const NodeId witness = forest.addNode(parent, {restriction});
  const FactId origin = forest[witness].state.origin;
  if (rule.count > 1)
    forest.addMark(witness, forest.groupOf(restriction), static_cast<std::uint32_t>(member), {origin});
  forest.addEdge(forest[restriction].node, rule.role, witness, {origin});
  forest.derive(witness, rule.filler, {origin});
  return witness;
}

// The search for a witness stops after a few of the children made here, or it would be quadratic.
void generate(Forest& forest, NodeId id) {
  Node& node = forest[id];
  const std::size_t searched = node.arcs.size() + tuning::witnesses::kNewChildrenSearched;
  const auto end = static_cast<std::uint32_t>(node.atLeasts.size());
  for (std::uint32_t next = node.state.doneAtLeasts; next < end && !forest.clashed(); ++next) {
    forest.budget().check(1 + node.arcs.size() / 8);
    const Node::Entry restriction = node.atLeasts[next];
    const Rule& rule = forest.rules()[restriction.member];
    const std::span<const Arc> arcs(node.arcs.data(), std::min(searched, node.arcs.size()));
    const bool met = rule.count == 1 &&
                     (hasWitness(forest, id, rule, arcs) || reuseOnlyNeighbour(forest, id, restriction));
    if (met) continue;
    forest[addWitness(forest, restriction.fact, id)].state.copies = rule.count;
  }
  forest.set(node.state.doneAtLeasts, end);
}

// Doubles their number, so a restriction that fails with few witnesses never gets many.
void unfold(Forest& forest, NodeId id) {
  Node::State& state = forest[id].state;
  const FactId restriction = forest.reasons(state.origin)[0];
  const std::uint64_t count = forest.rules()[forest[restriction].member()].count;
  const std::uint64_t made = count - state.copies + 1;
  const std::uint64_t wanted = std::min(count, 2 * made);
  forest.set(state.unfolded, 1);
  NodeId last;
  for (std::uint64_t member = made; member < wanted; ++member)
    last = addWitness(forest, restriction, state.parent, member);
  forest[last].state.copies = count - wanted + 1;
}

void merge(Forest& forest, NodeId a, NodeId b, Reasons why, const Fact& traits) {
  if (forest.clashed()) return;
  forest.budget().check();
  const auto [from, into] = yields(forest, a, b) ? std::pair(a, b) : std::pair(b, a);
  Node& source = forest[from];
  const FactId equal = forest.addEquality(from, into, why, traits);
  forest.set(source.state.merge, equal);
  forest.retire(from, Status::Dead);
  forest.touch(into);

  for (const FactId mark : source.marks)
    forest.addMark(into, forest[mark].symbol, forest[mark].other, {equal, mark});
  for (const Concept c : source.label) forest.derive(into, c, {equal, source.table.find(c)});
  for (const Arc& arc : source.arcs) {
    if (forest.clashed()) return;
    const NodeId neighbour = arc.neighbour == from ? into : arc.neighbour;
    if (!forest[neighbour].alive()) continue;
    forest.addEdge(into, arc.role, neighbour, {equal, arc.fact});
    forest.touch(neighbour);
  }
  if (source.weight() > 1) unfold(forest, from);
}

std::optional<std::pair<FactId, FactId>> difference(const Forest& forest, NodeId a, NodeId b) {
  const auto group = [&](FactId mark) { return forest[mark].symbol; };
  std::span<const FactId> others = forest[b].marks;
  std::vector<FactId> sorted;
  if (std::min(others.size(), forest[a].marks.size()) > tuning::witnesses::kFew) {
    sorted.assign(others.begin(), others.end());
    std::ranges::sort(sorted, {}, group);
  }
  for (const FactId first : forest[a].marks) {
    if (!sorted.empty()) others = std::ranges::equal_range(sorted, group(first), {}, group);
    for (const FactId second : others) {
      if (group(first) == group(second) && forest[first].other != forest[second].other)
        return std::pair(first, second);
    }
  }
  return std::nullopt;
}

std::optional<std::pair<FactId, FactId>> incompatibility(const Forest& forest, NodeId a, NodeId b) {
  if (const auto marks = difference(forest, a, b)) return marks;
  const Node& first = forest[a];
  const Node& second = forest[b];
  for (const Concept c : first.label) {
    if (const FactId opposite = second.table.find(negate(c)); opposite.valid())
      return std::pair(first.table.find(c), opposite);
    if (!forest.rules()[c].pairs) continue;
    for (const auto [partner, consequence] : forest.rules().pairs(c)) {
      if (consequence == Concepts::kBottom && forest.has(second, partner))
        return std::pair(first.table.find(c), second.table.find(partner));
    }
  }
  return std::nullopt;
}

}  // namespace starframe::tableau
