// What the ledger has unknowns for in one round, and a solution for them.
#pragma once

#include "frame/ledger/label_diagram.hpp"
#include "frame/ledger/star_grammar.hpp"

namespace starframe::ledger {

using FamilyId = Id<struct FamilyTag>;

struct Books {
  LayerId layerOf(FamilyId family) const { return LayerId(schema.names.size() + family.index()); }
  const Partition& partitionOf(FamilyId family) const { return partitions[layerOf(family)]; }
  bool isNamed(LayerId layer, CellId cell) const {
    return layer.index() < schema.names.size() &&
           partitions[layer].cells[cell].has(holds(schema.names[layer.index()]));
  }

  const Schema& schema;
  bool finite;
  IdVector<FamilyId, FamilyView> views;
  Partitions partitions;  // those of the names, and then those of the families
  IdVector<FamilyId, StarGrammar> grammars;
  LabelDiagram diagram;
};

using Uses = IdVector<RuleId, Count>;

struct Solution {
  IdVector<FamilyId, Uses> uses;
  std::vector<LabelDiagram::Path> paths;
  bool isForest = true;  // it meets the five conditions
  bool isWhole = true;   // else it had fractions, and has been multiplied by their denominators
};

// Those of the rules that are used.
inline std::vector<RuleId> usedOf(std::vector<RuleId> rules, const Uses& uses) {
  std::erase_if(rules, [&](RuleId rule) { return uses[rule].isZero(); });
  return rules;
}

}  // namespace starframe::ledger
