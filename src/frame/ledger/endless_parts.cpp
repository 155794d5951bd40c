// Infinitely many elements of a cell have some star-type, and some path of the diagram that passes no name.
// So what one family shows to be finite is finite in the others too, and this is repeated until nothing
// changes.
#include "frame/ledger/endless_parts.hpp"

#include "cycles/forest_conditions.hpp"

namespace starframe::ledger {
namespace {

// Keeps those of the arcs that lie on a whole path of them.
void keepPaths(const LabelDiagram& diagram, IdVector<ArcId, bool>& kept) {
  const auto goesOn = [&](const std::vector<ArcId>& next) {
    return next.empty() || std::ranges::any_of(next, [&](ArcId arc) { return kept[arc]; });
  };
  for (const LabelDiagram::Node& node : diagram.nodes) {
    for (const ArcId arc : goesOn(node.in) ? std::vector<ArcId>() : node.out) kept[arc] = false;
  }
  for (std::size_t index = diagram.nodes.size(); index-- > 0;) {
    const LabelDiagram::Node& node = diagram.nodes[NodeId(index)];
    for (const ArcId arc : goesOn(node.out) ? std::vector<ArcId>() : node.in) kept[arc] = false;
  }
}

}  // namespace

EndlessParts endlessPartsOf(const Books& books, const Budget& budget) {
  const LabelDiagram& diagram = books.diagram;
  EndlessParts parts;
  for (const LabelDiagram::Arc& arc : diagram.arcs)
    parts.arcs.add(!books.finite && !books.isNamed(arc.layer, arc.cell));
  for (const StarGrammar& grammar : books.grammars) {
    IdVector<RuleId, bool>& rules = parts.rules[parts.rules.add()];
    for (const TreeGrammar::Rule& rule : grammar.rules) rules.add(!books.finite && rule.isLeft);
  }
  for (bool shrunk = !books.finite; std::exchange(shrunk, false);) {
    keepPaths(diagram, parts.arcs);
    std::set<std::pair<LayerId, CellId>> cells;
    for (const ArcId arc : parts.arcs.ids()) {
      if (parts.arcs[arc]) cells.emplace(diagram.arcs[arc].layer, diagram.arcs[arc].cell);
    }
    for (const FamilyId family : parts.rules.ids()) {
      const StarGrammar& grammar = books.grammars[family];
      IdVector<RuleId, bool>& rules = parts.rules[family];
      for (const RuleId rule : rules.ids())
        rules[rule] = rules[rule] && cells.contains({books.layerOf(family), grammar.about[rule].cell});
      keepEndlessRules(grammar, rules, budget);
      for (const CellId cell : grammar.stars.ids()) {
        if (std::ranges::none_of(grammar.groups[grammar.stars[cell]],
                                 [&](RuleId star) { return rules[star]; }))
          shrunk |= cells.erase({books.layerOf(family), cell}) > 0;
      }
    }
    for (const ArcId arc : parts.arcs.ids())
      parts.arcs[arc] = parts.arcs[arc] && cells.contains({diagram.arcs[arc].layer, diagram.arcs[arc].cell});
  }
  return parts;
}

}  // namespace starframe::ledger
