#include "frame/ledger/label_diagram.hpp"

#include <ranges>

#include "frame/ledger/limits.hpp"

namespace starframe::ledger {
namespace {

using Nogoods = std::vector<Cube>;
using LastLayers = std::unordered_map<Lit, std::size_t>;  // the last position at which a cell has the literal

bool comesLater(const LastLayers& last, Lit lit, std::size_t position) {
  const auto found = last.find(lit);
  return found != last.end() && found->second >= position;
}

// What is left of the nogoods after a cell with these facts, for the layers from `next` on. Nothing if it
// completes one.
std::optional<Nogoods> residue(const Nogoods& nogoods, const Cube& facts, const LastLayers& last,
                               std::size_t next) {
  Nogoods left;
  for (const Cube& nogood : nogoods) {
    const auto isOutOfReach = [&](Lit lit) {
      return containsSorted(facts, ~lit) || (!containsSorted(facts, lit) && !comesLater(last, lit, next));
    };
    if (std::ranges::any_of(nogood, isOutOfReach)) continue;
    std::ranges::set_difference(nogood, facts, std::back_inserter(left.emplace_back()));
    if (left.back().empty()) return {};
  }
  for (const Lit fact : facts) {
    if (comesLater(last, ~fact, next)) left.push_back({~fact});
  }
  Cube units;
  for (const Cube& nogood : left) {
    if (nogood.size() == 1) units.push_back(nogood[0]);
  }
  sortUnique(units);
  std::erase_if(left, [&](const Cube& nogood) {
    return nogood.size() > 1 &&
           std::ranges::any_of(nogood, [&](Lit lit) { return containsSorted(units, lit); });
  });
  sortUnique(left);
  return left;
}

// Without the arcs that do not lead to the sink.
LabelDiagram trimmed(const std::vector<LabelDiagram::Arc>& arcs, std::size_t nodes, std::size_t layers,
                     NodeId sink) {
  IdVector<NodeId, bool> leadsOn(nodes);
  if (sink.valid()) leadsOn[sink] = true;
  for (const LabelDiagram::Arc& arc : std::views::reverse(arcs))
    leadsOn[arc.from] = leadsOn[arc.from] || leadsOn[arc.to];
  LabelDiagram diagram{{}, {}, layers};
  diagram.nodes.resize(nodes);
  for (const LabelDiagram::Arc& arc : arcs) {
    if (!leadsOn[arc.to]) continue;
    const ArcId id = diagram.arcs.add(arc);
    diagram.nodes[arc.from].out.push_back(id);
    diagram.nodes[arc.to].in.push_back(id);
  }
  return diagram;
}

// Each next layer is one that leaves few atoms to remember.
std::vector<LayerId> narrowOrder(const IdVector<LayerId, std::set<Atom>>& atoms, std::size_t fixed,
                                 const Budget& budget) {
  std::map<Atom, std::size_t> ahead;
  for (const std::set<Atom>& own : atoms) {
    for (const Atom atom : own) ++ahead[atom];
  }
  std::set<Atom> seen;
  const auto growth = [&](LayerId layer) {
    std::ptrdiff_t more = 0;
    for (const Atom atom : atoms[layer]) more += (ahead[atom] > 1 ? 1 : 0) - (seen.contains(atom) ? 1 : 0);
    budget.check(atoms[layer].size() + 1);
    return more;
  };
  std::vector<LayerId> order;
  for (const LayerId layer : atoms.ids()) order.push_back(layer);
  for (auto next = order.begin(); next != order.end(); ++next) {
    if (next - order.begin() >= static_cast<std::ptrdiff_t>(fixed))
      std::iter_swap(next, std::ranges::min_element(next, order.end(), {}, growth));
    for (const Atom atom : atoms[*next]) {
      --ahead[atom];
      seen.insert(atom);
    }
  }
  return order;
}

}  // namespace

LabelDiagram DiagramBuilder::build(const Partitions& partitions, std::size_t names, const Cube& divided) {
  Facts facts(partitions.size());
  IdVector<LayerId, std::set<Atom>> atoms(partitions.size());
  for (const LayerId layer : partitions.ids()) {
    for (const Cell& cell : partitions[layer].cells) {
      std::optional<Cube>& own = facts[layer][facts[layer].add()];
      if (cell.isOut()) continue;
      own = cell.cube;
      std::ranges::set_intersection(cell.implied, divided, std::back_inserter(*own));
      sortUnique(*own);
      for (const Lit lit : *own) atoms[layer].insert(atomOf(lit));
    }
  }
  const std::vector<LayerId> order = narrowOrder(atoms, names, budget_);
  for (;;) {
    if (auto diagram = attempt(facts, order)) return std::move(*diagram);
  }
}

// One way to each node is held against the clauses. Nothing, if that finds new nogoods.
std::optional<LabelDiagram> DiagramBuilder::attempt(const Facts& facts, const std::vector<LayerId>& order) {
  LastLayers last;
  for (std::size_t position = 0; position < order.size(); ++position) {
    for (const std::optional<Cube>& cell : facts[order[position]]) {
      for (const Lit lit : cell.value_or(Cube())) last[lit] = position;
    }
  }
  struct Beginning {
    NodeId node;
    Cube facts;
  };
  const std::size_t known = nogoods_.size();
  std::vector<LabelDiagram::Arc> arcs;
  std::size_t nodes = 1;
  std::map<Nogoods, Beginning> level;
  if (auto all = residue({nogoods_.begin(), nogoods_.end()}, {}, last, 0))
    level.emplace(std::move(*all), Beginning{LabelDiagram::kRoot, {}});
  for (std::size_t position = 0; position < order.size(); ++position) {
    const LayerId layer = order[position];
    for (const auto& [nogoods, beginning] : std::exchange(level, {})) {
      for (const CellId cell : facts[layer].ids()) {
        if (!facts[layer][cell]) continue;
        budget_.check(nogoods.size() + 1);
        std::optional<Nogoods> left = residue(nogoods, *facts[layer][cell], last, position + 1);
        if (!left) continue;
        Cube all;
        std::ranges::set_union(beginning.facts, *facts[layer][cell], std::back_inserter(all));
        if (all.size() > beginning.facts.size() && !labels_.find(all)) {
          nogoods_.insert(labels_.conflict(all));
          continue;
        }
        const auto [entry, added] =
            level.try_emplace(std::move(*left), Beginning{NodeId(nodes), std::move(all)});
        nodes += added ? 1 : 0;
        arcs.push_back({beginning.node, entry->second.node, layer, cell});
      }
      if (arcs.size() > limits::ledger::kMostUnknowns)
        throw Interrupted(StopCause::Limit, "the labels need more than " +
                                                std::to_string(limits::ledger::kMostUnknowns) + " unknowns");
    }
  }
  if (nogoods_.size() > known) return {};
  return trimmed(arcs, nodes, order.size(), level.empty() ? NodeId() : level.begin()->second.node);
}

// A path through an arc goes on by endless arcs where there are any. Elsewhere the finite flow is conserved,
// so some of it is left.
std::vector<LabelDiagram::Path> LabelDiagram::pathsOf(IdVector<ArcId, Count> flow,
                                                      const Budget& budget) const {
  IdVector<ArcId, bool> covered(arcs.size());
  const auto onwards = [&](const std::vector<ArcId>& choices) {
    return std::ranges::max(choices, {}, [&](ArcId arc) {
      return std::tuple(flow[arc].endless, !flow[arc].isZero(), !covered[arc]);
    });
  };
  std::vector<Path> paths;
  for (const ArcId start : arcs.ids()) {
    while (flow[start].endless ? !covered[start] : !flow[start].isZero()) {
      budget.check(layers);
      std::vector<ArcId> along{start};
      for (NodeId node = arcs[start].from; node != kRoot; node = arcs[along.back()].from)
        along.push_back(onwards(nodes[node].in));
      for (NodeId node = arcs[start].to; !nodes[node].out.empty(); node = arcs[along.back()].to)
        along.push_back(onwards(nodes[node].out));
      Path& path = paths.emplace_back(Path{IdVector<LayerId, CellId>(layers), {0, true}});
      for (const ArcId arc : along) {
        path.cells[arcs[arc].layer] = arcs[arc].cell;
        covered[arc] = covered[arc] || flow[start].endless;
        if (!flow[arc].endless && path.count.exceeds(flow[arc].prefix)) path.count = flow[arc];
      }
      if (path.count.isZero()) throw InternalError("the flow of labels is not conserved");
      for (const ArcId arc : along) flow[arc].prefix -= path.count.prefix;
    }
  }
  return paths;
}

}  // namespace starframe::ledger
