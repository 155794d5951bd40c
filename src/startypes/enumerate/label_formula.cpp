#include "startypes/enumerate/label_formula.hpp"

#include <array>

namespace starframe {

Lit allOf(SatSolver& solver, const std::vector<Lit>& conjuncts) {
  const Lit all = holds(solver.addAtom());
  for (const Lit conjunct : conjuncts) solver.addClause({~all, conjunct});
  Clause converse = denial(conjuncts);
  converse.push_back(all);
  solver.addClause(converse);
  return all;
}

LabelFormula::LabelFormula(const Closure& closure, SatSolver& solver, Lit exists)
    : closure_(closure), solver_(solver), exists_(exists) {
  for (const Concept member : closure.members()) {
    if (closure.isAtom(member)) {
      literals_[member] = holds(solver.addAtom());
      solver.addClause({~literals_[member], exists});
      continue;
    }
    std::vector<Lit> conjuncts;
    for (const Concept operand : closure.concepts().operands(member)) conjuncts.push_back((*this)[operand]);
    literals_[member] = allOf(solver, conjuncts);
  }
  for (const Concept axiom : closure.axioms()) solver.addClause({~exists, (*this)[axiom]});
}

Atoms LabelFormula::atoms() const {
  Atoms label;
  std::ranges::copy_if(closure_.members(), std::back_inserter(label), [&](Concept member) {
    return closure_.isAtom(member) && solver_.isTrue((*this)[member]);
  });
  return label;
}

void LabelFormula::spell(const Atoms& label, std::vector<Lit>& literals) const {
  literals.push_back(exists_);
  for (const Concept member : closure_.members()) {
    if (closure_.isAtom(member))
      literals.push_back((*this)[containsSorted(label, member) ? member : negate(member)]);
  }
}

std::optional<std::vector<Concept>> LabelFormula::dataConflict(DataSolver& data) const {
  if (!solver_.isTrue(exists_)) return std::nullopt;
  std::vector<Concept> restrictions;
  for (const Concept member : closure_.members()) {
    if (closure_.concepts().kind(member) == ConceptKind::DataAtLeast)
      restrictions.push_back(solver_.isTrue((*this)[member]) ? member : negate(member));
  }
  return data.conflict(restrictions);
}

void LabelFormula::forbid(std::span<const Concept> together) const {
  Clause clause{~exists_};
  for (const Concept c : together) clause.push_back(~(*this)[c]);
  solver_.addClause(clause);
}

std::vector<Concept> LabelReader::essentials(const Atoms& label, Concept also) {
  std::vector<Lit> given{formula_[also]};
  for (const Concept atom : label) given.push_back(formula_[atom]);
  std::vector<Concept> shown = label;
  for (const Concept member : closure_.members()) {
    if (closure_.concepts().kind(member) < ConceptKind::Some || containsSorted(label, member)) continue;
    given.push_back(formula_[member]);
    const bool fitsLabel = solver_.solve(given);
    given.pop_back();
    if (fitsLabel) continue;
    const bool fitsAnother = solver_.solve(std::array{formula_[member]});
    if (fitsAnother) shown.push_back(negate(member));
  }
  return shown;
}

}  // namespace starframe
