#include "frame/ledger/certificate_writer.hpp"

#include "frame/frame_writer.hpp"

namespace starframe::ledger {
namespace {

Tiling tilingOf(const Books& books, FamilyId family, const Solution& solution, FrameWriter& writer) {
  using RuleKind = StarGrammar::RuleInfo::Kind;
  const StarGrammar& grammar = books.grammars[family];
  const Uses& uses = solution.uses[family];
  Tiling tiling;
  IdVector<CellId, CellId> cells(grammar.stars.size());
  for (const ElementId label : IdRange<ElementId>(solution.paths.size())) {
    CellId& cell = cells[solution.paths[label.index()].cells[books.layerOf(family)]];
    if (!cell.valid()) cell = tiling.cells.add();
    tiling.cells[cell].push_back(label);
  }
  IdVector<SymbolId, RayId> rays(grammar.symbols.size());
  const auto rayOf = [&](SymbolId symbol) {
    if (!symbol.valid() || rays[symbol].valid()) return symbol.valid() ? rays[symbol] : RayId();
    Tiling::Ray ray;
    for (const FocusId focus : grammar.symbols[symbol].witnesses) ray.witnesses.emplace_back(focus.index());
    return rays[symbol] = tiling.rays.add(std::move(ray));
  };
  for (const RuleId rule : uses.ids()) {
    if (uses[rule].isZero()) continue;
    const StarGrammar::RuleInfo& info = grammar.about[rule];
    if (info.kind == RuleKind::Idle) {
      const RayId ray = rayOf(info.ray);
      tiling.rays[ray].idle = uses[rule];
    }
    if (info.kind != RuleKind::Star) continue;
    Tiling::Star star{cells[info.cell], rayOf(grammar.rules[rule].from), {}, uses[rule]};
    for (const auto& [ray, copies] : grammar.rules[rule].to) star.rays.emplace_back(rayOf(ray), copies);
    tiling.stars.push_back(std::move(star));
  }
  const auto endsOf = [&](TreeGrammar::GroupId side) {
    std::vector<Tiling::End> ends;
    for (const RuleId end : usedOf(grammar.groups[side], uses))
      ends.push_back({rayOf(grammar.about[end].ray), uses[end]});
    return ends;
  };
  for (const StarGrammar::Joint& joint : grammar.joints) {
    std::vector<Tiling::End> sources = endsOf(joint.sources);
    if (sources.empty()) continue;
    const Link link = writer.link({}, {}, books.views[family].roleSets[joint.roles]);
    Tiling::Joint& made = tiling.joints.emplace_back(
        Tiling::Joint{joint.kind, link.forward, link.backward, std::move(sources)});
    if (joint.kind == JointKind::Tree || joint.kind == JointKind::Cross) made.targets = endsOf(joint.others);
    for (const StarGrammar::Absorber& absorber : joint.absorbers) {
      if (cells[absorber.cell].valid()) made.absorbers.push_back(cells[absorber.cell]);
    }
    sortUnique(made.absorbers);
  }
  return tiling;
}

}  // namespace

Certificate certificateOf(const KnowledgeBase& kb, const Books& books, const Solution& solution,
                          const std::vector<std::vector<Atom>>& labels, const Budget& budget) {
  const Theory& theory = *books.schema.theory;
  FrameWriter writer(kb, theory, budget);
  Certificate certificate;
  for (std::size_t path = 0; path < labels.size(); ++path) {
    const auto own = std::ranges::lower_bound(labels[path], Atom(theory.atoms.size()));
    const ElementId label = writer.addElement(Frame::kCore, std::span(labels[path].begin(), own));
    for (const Individual individual : theory.nominals.ids()) {
      if (containsSorted(labels[path], theory.nominals[individual])) writer.name(label, individual);
    }
    certificate.counts.add(solution.paths[path].count);
  }
  for (const FamilyId family : books.grammars.ids()) {
    Tiling tiling = tilingOf(books, family, solution, writer);
    if (!tiling.joints.empty()) certificate.tilings.push_back(std::move(tiling));
  }
  certificate.labels = std::move(writer.frame);
  return certificate;
}

}  // namespace starframe::ledger
