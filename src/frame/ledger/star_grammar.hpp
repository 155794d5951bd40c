// The star-types of a family and the ways to join their rays, as a tree grammar.
#pragma once

#include "cycles/tree_grammar.hpp"
#include "frame/ledger/cell_stars.hpp"

namespace starframe::ledger {

using RuleId = TreeGrammar::RuleId;
using SymbolId = TreeGrammar::SymbolId;
using JointId = Id<struct JointTag>;
using JointKind = Tiling::Joint::Kind;

// A tiling of model/certificate.hpp with all that might occur, and no numbers yet.
struct StarGrammar : TreeGrammar {
  struct RuleInfo {
    enum class Kind : std::uint8_t { Star, Idle, Source, Target };
    Kind kind;
    CellId cell;
    SymbolId ray;   // unless it is a star
    JointId joint;  // for a source or a target
    Cube asks;      // of the other side of the joint
  };
  struct RayInfo {
    CellId cell;  // invalid for the symbol of a joint
    std::vector<RestrictionId> serves;
    std::vector<RestrictionId> countedBy;
  };
  struct Absorber {
    CellId cell;
    Cube asks;
  };
  struct Joint {
    JointKind kind;
    RoleSetIndex roles;  // from a source to the other side
    GroupId sources;
    GroupId others;  // the targets, the sources again, or the stars of the absorbers
    std::vector<Absorber> absorbers;
  };
  // A demand for two or more, which needs so many different elements in these cells.
  struct Plurality {
    CellId cell;
    RestrictionId demand;
    CellSet far;
  };

  IdVector<RuleId, RuleInfo> about;
  IdVector<SymbolId, RayInfo> rays;
  IdVector<JointId, Joint> joints;
  IdVector<CellId, GroupId> stars;
  std::vector<Plurality> pluralities;
};

StarGrammar grammarOf(const Schema& schema, const FamilyView& view, const IdVector<CellId, CellStars>& cells,
                      const Budget& budget);

}  // namespace starframe::ledger
