#include "startypes/label.hpp"

namespace starframe {

void Label::assign(std::span<const Atom> assigned) {
  for (const Atom atom : atoms) member_[atom] = 0;
  atoms.clear();
  boxes.clear();
  demands.clear();
  limits.clear();
  data.clear();
  nominal = {};
  for (const Atom atom : assigned) {
    if (atom.index() >= member_.size()) continue;
    member_[atom] = 1;
    atoms.push_back(atom);
    const auto [kind, index] = theory_.atoms[atom];
    if (kind == Theory::AtomKind::Box) boxes.emplace_back(index);
    if (kind == Theory::AtomKind::Demand) demands.emplace_back(index);
    if (kind == Theory::AtomKind::Limit) limits.emplace_back(index);
    if (kind == Theory::AtomKind::Data) data.push_back(atom);
    if (kind == Theory::AtomKind::Nominal) nominal = Individual(index);
  }
}

std::vector<Atom> dataClash(const Theory& theory, DataSolver& solver, std::span<const Atom> atoms) {
  std::vector<Concept> restrictions;
  for (const Atom atom : atoms) {
    if (theory.atoms[atom].kind == Theory::AtomKind::Data)
      restrictions.emplace_back(theory.atoms[atom].index);
  }
  std::vector<Atom> clash;
  if (const auto conflict = solver.conflict(restrictions)) {
    std::ranges::copy_if(atoms, std::back_inserter(clash), [&](Atom atom) {
      return theory.atoms[atom].kind == Theory::AtomKind::Data &&
             std::ranges::find(*conflict, Concept(theory.atoms[atom].index)) != conflict->end();
    });
  }
  return clash;
}

}  // namespace starframe
