// Take a set of cells, a set of their rays, and for those a set of ends with a well-founded role. From an
// element in one of the cells, follow such rays. That stops, so the model uses a star-type of one of the
// cells without such a ray, or one of the rays in another way, or an end's joint with a cell outside the set.
#include "frame/ledger/endless_paths.hpp"

namespace starframe::ledger {
namespace {

class TrapFinder {
 public:
  TrapFinder(const Books& books, FamilyId family, const Uses& uses, const std::vector<Role>& roles,
             const Budget& budget)
      : grammar_(books.grammars[family]),
        view_(books.views[family]),
        uses_(uses),
        roles_(roles),
        budget_(budget),
        cells_(grammar_.stars.size(), true),
        rays_(grammar_.symbols.size()),
        ends_(grammar_.symbols.size()) {
    for (const RuleId rule : grammar_.rules.ids()) {
      const SymbolId ray = grammar_.about[rule].ray;
      if (!grammar_.rules[rule].isLeft || !ray.valid()) continue;
      ends_[ray].push_back(rule);
      if (!uses[rule].isZero()) rays_[ray] = true;
    }
  }

  std::optional<PathCut> run() {
    for (bool shrunk = true; std::exchange(shrunk, false);) {
      for (const SymbolId ray : rays_.ids()) {
        budget_.check();
        if (!rays_[ray] ||
            std::ranges::all_of(usedOf(ends_[ray], uses_), [&](RuleId end) { return staysInside(end); }))
          continue;
        rays_[ray] = false;
        shrunk = true;
      }
      for (const CellId cell : cells_.ids()) {
        const std::vector<RuleId> stars = usedOf(grammar_.groups[grammar_.stars[cell]], uses_);
        if (!cells_[cell] ||
            (!stars.empty() && std::ranges::all_of(stars, [&](RuleId star) { return hasRay(star); })))
          continue;
        cells_[cell] = false;
        shrunk = true;
      }
    }
    PathCut cut;
    for (const CellId cell : cells_.ids()) {
      for (const RuleId star : cells_[cell] ? grammar_.groups[grammar_.stars[cell]] : std::vector<RuleId>())
        (hasRay(star) ? cut.premise : cut.ways).push_back(star);
    }
    for (const SymbolId ray : rays_.ids()) {
      if (!rays_[ray] || !cells_[grammar_.rays[ray].cell]) continue;
      for (const RuleId end : ends_[ray]) addExits(end, cut.ways);
    }
    sortUnique(cut.ways);
    return cut.premise.empty() ? std::nullopt : std::optional(std::move(cut));
  }

 private:
  using RuleKind = StarGrammar::RuleInfo::Kind;

  const std::vector<RuleId>& opposite(RuleId end) const {
    const StarGrammar::Joint& joint = grammar_.joints[grammar_.about[end].joint];
    return grammar_.groups[grammar_.about[end].kind == RuleKind::Source ? joint.others : joint.sources];
  }

  bool staysInside(RuleId end) const {
    const StarGrammar::RuleInfo& info = grammar_.about[end];
    if (info.kind == RuleKind::Idle) return false;
    const auto isWellFounded = [&](Role role) {
      return containsSorted(roles_, info.kind == RuleKind::Source ? role : inverse(role));
    };
    return std::ranges::any_of(view_.roleSets[grammar_.joints[info.joint].roles], isWellFounded) &&
           std::ranges::all_of(opposite(end), [&](RuleId far) {
             return uses_[far].isZero() || cells_[grammar_.about[far].cell];
           });
  }

  bool hasRay(RuleId star) const {
    const TreeGrammar::Rule& rule = grammar_.rules[star];
    return (rule.from.valid() && rays_[rule.from]) ||
           std::ranges::any_of(rule.to, [&](const auto& made) { return rays_[made.first]; });
  }

  void addExits(RuleId end, std::vector<RuleId>& ways) const {
    if (uses_[end].isZero()) return ways.push_back(end);
    std::ranges::copy_if(opposite(end), std::back_inserter(ways),
                         [&](RuleId far) { return !cells_[grammar_.about[far].cell]; });
  }

  const StarGrammar& grammar_;
  const FamilyView& view_;
  const Uses& uses_;
  const std::vector<Role>& roles_;
  const Budget& budget_;
  IdVector<CellId, bool> cells_;
  IdVector<SymbolId, bool> rays_;
  IdVector<SymbolId, std::vector<RuleId>> ends_;
};

}  // namespace

std::vector<PathCut> endlessPaths(const Books& books, FamilyId family, const Uses& uses,
                                  const Budget& budget) {
  std::vector<PathCut> cuts;
  for (const std::vector<Role>& roles : books.schema.wellFounded) {
    if (auto cut = TrapFinder(books, family, uses, roles, budget).run()) cuts.push_back(std::move(*cut));
  }
  return cuts;
}

}  // namespace starframe::ledger
