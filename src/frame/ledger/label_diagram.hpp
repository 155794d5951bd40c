// The labels as paths through a diagram, with a layer for each partition. It never multiplies the cells out.
#pragma once

#include "frame/ledger/partition.hpp"

namespace starframe::ledger {

using NodeId = Id<struct DiagramNodeTag>;
using ArcId = Id<struct DiagramArcTag>;
using LayerId = Id<struct LayerTag>;
using Partitions = IdVector<LayerId, Partition>;

// The cells of each label of a model are those of a path from the root to the sink. A path may have no label.
struct LabelDiagram {
  static constexpr NodeId kRoot{0};
  struct Arc {
    NodeId from;
    NodeId to;
    LayerId layer;
    CellId cell;
  };
  struct Node {
    std::vector<ArcId> in;
    std::vector<ArcId> out;
  };
  struct Path {
    IdVector<LayerId, CellId> cells;
    Count count;
  };

  // Divides a flow into paths. Precondition: as much flows into each inner node as out of it, in ℕ ∪ {∞}.
  std::vector<Path> pathsOf(IdVector<ArcId, Count> flow, const Budget& budget) const;

  IdVector<NodeId, Node> nodes;  // each after those that lead to it
  IdVector<ArcId, Arc> arcs;     // each lies on a path
  std::size_t layers = 0;
};

// Keeps the cubes that are known to have no label. Two beginnings of a path lead to one node if the same is
// left of these.
class DiagramBuilder {
 public:
  DiagramBuilder(LabelSolver& labels, const Budget& budget) : labels_(labels), budget_(budget) {}

  // The first `names` layers stay in front. `divided` has the literals that tell cells apart, and is sorted.
  LabelDiagram build(const Partitions& partitions, std::size_t names, const Cube& divided);
  void forbid(Cube cube) { nogoods_.insert(std::move(cube)); }

 private:
  using Facts = IdVector<LayerId, IdVector<CellId, std::optional<Cube>>>;

  std::optional<LabelDiagram> attempt(const Facts& facts, const std::vector<LayerId>& order);

  LabelSolver& labels_;
  const Budget& budget_;
  std::set<Cube> nogoods_;
};

}  // namespace starframe::ledger
