#include "frame/ledger/partition.hpp"

namespace starframe::ledger {
namespace {

// False if the cell is empty.
bool addImplied(Cell& cell, Cube candidates, LabelSolver& labels) {
  std::erase_if(candidates, [&](Lit lit) { return cell.decides(lit); });
  const std::optional<Cube> more = labels.implied(cell.cube, std::move(candidates));
  if (more) cell.implied.insert(cell.implied.end(), more->begin(), more->end());
  sortUnique(cell.implied);
  return more.has_value();
}

}  // namespace

Partition::Partition(Cube vocabulary, LabelSolver& labels) : vocabulary_(std::move(vocabulary)) {
  sortUnique(vocabulary_);
  if (Cell all; addImplied(all, vocabulary_, labels)) cells.add(std::move(all));
}

std::optional<Cell> Partition::part(const Cell& whole, Lit lit, LabelSolver& labels) const {
  Cell cell{whole.cube, whole.implied};
  for (Cube* literals : {&cell.cube, &cell.implied}) {
    literals->push_back(lit);
    sortUnique(*literals);
  }
  return addImplied(cell, vocabulary_, labels) ? std::optional(std::move(cell)) : std::nullopt;
}

// The part that has all the literals, if any. The other parts become cells.
std::optional<Cell> Partition::narrowed(Cell cell, const std::vector<Lit>& literals, LabelSolver& labels) {
  for (const Lit lit : literals) {
    if (cell.decides(lit)) continue;
    std::optional<Cell> without = part(cell, ~lit, labels);
    std::optional<Cell> with = part(cell, lit, labels);
    // A literal that does not divide the cell stays out of its cube.
    if (with.has_value() != without.has_value()) (with ? with : without)->cube = cell.cube;
    if (without) cells.add(std::move(*without));
    if (!with) return {};
    cell = std::move(*with);
  }
  return cell;
}

void Partition::split(const std::map<CellId, std::vector<Lit>>& literals, LabelSolver& labels) {
  IdVector<CellId, Cell> before = std::exchange(cells, {});
  for (const CellId id : before.ids()) {
    if (before[id].isEmpty) continue;
    const auto own = literals.find(id);
    if (auto rest =
            narrowed(std::move(before[id]), own == literals.end() ? std::vector<Lit>() : own->second, labels))
      cells.add(std::move(*rest));
  }
}

bool Partition::isolate(const Cube& literals, LabelSolver& labels) {
  bool changed = false;
  for (const CellId id : cells.ids()) {
    const Cell& cell = cells[id];
    if (cell.isEmpty || std::ranges::includes(cell.implied, literals) ||
        !std::ranges::all_of(literals, [&](Lit lit) { return cell.mayHave(lit); }))
      continue;
    const std::optional<Cell> rest = narrowed(cell, {literals.rbegin(), literals.rend()}, labels);
    cells[id] = rest.value_or(Cell{.isEmpty = true});
    changed = true;
  }
  return changed;
}

void Partition::learn(const std::vector<Lit>& divided, LabelSolver& labels) {
  for (Cell& cell : cells) {
    if (cell.isEmpty || cell.tested == divided.size()) continue;
    const auto fresh = std::span(divided).subspan(std::exchange(cell.tested, divided.size()));
    cell.isEmpty = !addImplied(cell, {fresh.begin(), fresh.end()}, labels);
  }
}

}  // namespace starframe::ledger
