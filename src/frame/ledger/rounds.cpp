#include "frame/ledger/rounds.hpp"

#include "frame/ledger/certificate_writer.hpp"
#include "frame/ledger/tuning.hpp"

namespace starframe::ledger {

Rounds::Rounds(const KnowledgeBase& kb, const Schema& schema, std::vector<Family> families,
               IntegerSolver& solver, const EngineContext& context, const Account& account)
    : kb_(kb),
      solver_(solver),
      context_(context),
      account_(account),
      labels_(kb, schema, context.budget),
      diagrams_(labels_, context.budget),
      books_{schema, context.finite},
      refiner_(books_, labels_, diagrams_, context.budget),
      scout_(books_, labels_, context.budget) {
  for (const Atom name : schema.names) {
    Partition partition({}, labels_);
    partition.split({{CellId(0), {holds(name)}}}, labels_);
    // The cell with the name comes first, so that the diagram tries it with the other names.
    std::ranges::reverse(partition.cells);
    books_.partitions.add(std::move(partition));
  }
  for (Family& family : families) {
    stale_.push_back(books_.views.add(FamilyView(schema, std::move(family), labels_, context.budget)));
    books_.partitions.add(Partition(books_.views.back().vocabulary, labels_));
    books_.grammars.add();
  }
}

void Rounds::learnDivisions() {
  for (const FamilyId family : stale_) {
    for (const Cell& cell : books_.partitionOf(family).cells) {
      for (const Lit lit : cell.cube) {
        if (containsSorted(sortedDivided_, lit)) continue;
        divided_.insert(divided_.end(), {lit, ~lit});
        sortUnique(sortedDivided_ = divided_);
      }
    }
  }
  for (Partition& partition : books_.partitions) partition.learn(divided_, labels_);
}

// Takes back all cells, and then sets aside those that the scout has not sighted, or none. Returns whether it
// did.
bool Rounds::setAside(bool unsighted) {
  bool after = false;
  for (const LayerId layer : books_.partitions.ids()) {
    IdVector<CellId, Cell>& cells = books_.partitions[layer].cells;
    const std::size_t names = books_.schema.names.size();
    for (Cell& cell : cells)
      cell.isAside = unsighted && layer.index() >= names && !cell.isEmpty &&
                     !scout_.hasSighted(FamilyId(layer.index() - names), cell);
    after |= std::ranges::any_of(cells, &Cell::isAside);
  }
  for (const FamilyId family : IdRange<FamilyId>(after || wasTentative_ ? books_.views.size() : 0))
    stale_.push_back(family);
  sortUnique(stale_);
  wasTentative_ = after;
  return after;
}

// A cell is empty if it has no star-type left, or lies on no path of the diagram. Each may cause the other.
// If that rests on cells that are aside, it is only set aside too.
void Rounds::eliminate(bool tentative) {
  const Budget& budget = context_.budget;
  learnDivisions();
  for (const FamilyId family : std::exchange(stale_, {})) {
    const auto stars = starsOfCells(books_.schema, books_.views[family], books_.partitionOf(family),
                                    context_.threads, budget);
    for (const CellStars& own : stars) context_.statistics.add("ledger.star-types", own.stars.size());
    books_.grammars[family] = grammarOf(books_.schema, books_.views[family], stars, budget);
  }
  for (bool shrunk = true; std::exchange(shrunk, false);) {
    for (const FamilyId family : books_.grammars.ids()) {
      StarGrammar& grammar = books_.grammars[family];
      IdVector<CellId, Cell>& cells = books_.partitions[books_.layerOf(family)].cells;
      for (const CellId cell : cells.ids()) {
        for (const RuleId star : grammar.groups[grammar.stars[cell]])
          grammar.rules[star].isLeft &= !cells[cell].isOut();
      }
      eliminateRules(grammar, books_.finite, budget);
      for (const CellId cell : cells.ids()) {
        if (cells[cell].isOut() || !grammar.groups[grammar.stars[cell]].empty()) continue;
        (tentative ? cells[cell].isAside : cells[cell].isEmpty) = true;
        if (tentative) continue;
        account_.emptied(books_, labels_, family, cell);
        labels_.forbid(cells[cell].cube);
      }
    }
    books_.diagram = diagrams_.build(books_.partitions, books_.schema.names.size(), sortedDivided_);
    std::set<std::pair<LayerId, CellId>> onPaths;
    for (const LabelDiagram::Arc& arc : books_.diagram.arcs) onPaths.emplace(arc.layer, arc.cell);
    for (const LayerId layer : books_.partitions.ids()) {
      for (const CellId id : books_.partitions[layer].cells.ids()) {
        Cell& cell = books_.partitions[layer].cells[id];
        if (cell.isOut() || onPaths.contains({layer, id})) continue;
        (tentative ? cell.isAside : cell.isEmpty) = true;
        shrunk = !onPaths.empty();
      }
    }
  }
}

// Fractions show as well as whole numbers which cells to split, and far sooner. Cuts do not outlast their
// cells, so few are made while the solutions still call for a split.
Rounds::Outcome Rounds::solveSystem(bool roomy, bool tentative) {
  using Mode = Equations::Mode;
  context_.statistics.add("ledger.rounds", 1);
  eliminate(tentative);
  while (!books_.diagram.arcs.empty() && refiner_.anticipate()) {
    stale_ = refiner_.changed();
    eliminate(tentative);
  }
  if (books_.diagram.arcs.empty()) {
    if (!tentative) account_.foundNoLabel();
    return {true, {}};
  }
  std::size_t unknowns = books_.diagram.arcs.size();
  for (const StarGrammar& grammar : books_.grammars)
    unknowns += static_cast<std::size_t>(std::ranges::count(grammar.rules, true, &TreeGrammar::Rule::isLeft));
  account_.startRound(books_, unknowns);
  std::vector<Statement> cuts;
  std::optional<Equations> equations;
  const auto pose = [&](Mode mode) {
    equations.emplace(books_, solver_, mode, cuts, context_.statistics, context_.budget);
    if (roomy) equations->preferRoom();
  };
  pose(unknowns < tuning::rounds::kFewUnknowns ? Mode::Whole : Mode::Rational);
  while (const std::optional<Solution> solution = equations->solve(tuning::rounds::kTriesBeforeSplitting)) {
    const auto labels = refiner_.realise(*solution);
    if (!labels) return {};
    if (!solution->isForest) continue;
    if (solution->isWhole) return {true, certificateOf(kb_, books_, *solution, *labels, context_.budget)};
    pose(Mode::Whole);
    equations->preferStarsOf(*solution);
  }
  if (account_.isWanted() && !tentative) {
    pose(Mode::Explained);
    if (!equations->solve(SIZE_MAX)) account_.tellClash(books_, labels_, equations->clash());
  }
  return {true, {}};
}

// Once the scout is done, the cells that it has sighted are tried alone. That system is far smaller, and has
// a solution for most ontologies that have a model.
std::optional<Certificate> Rounds::solve(bool roomy) {
  for (;;) {
    const bool tentative = setAside(scout_.isDone() && !sightedFail_);
    Outcome outcome = solveSystem(roomy, tentative);
    if (outcome.isFinal && (outcome.certificate || !tentative)) return std::move(outcome.certificate);
    sightedFail_ |= outcome.isFinal;
    if (outcome.isFinal) continue;
    ++rounds_;
    stale_ = refiner_.changed();
    std::ranges::copy(scout_.explore(tuning::rounds::kSightingsOfRound * rounds_ * rounds_),
                      std::back_inserter(stale_));
  }
}

}  // namespace starframe::ledger
