#include "frame/ledger/label_solver.hpp"

#include "frame/ledger/tuning.hpp"

namespace starframe::ledger {

LabelSolver::LabelSolver(const KnowledgeBase& kb, const Schema& schema, const Budget& budget)
    : schema_(schema), budget_(budget), sat_(budget), data_(kb, schema.theory->concepts, budget) {
  sat_.reserve(Atom(schema.atoms - 1));
  for (const Clause& clause : schema.clauses) sat_.addClause(clause);
  keepLean();
}

// atom → some clause has it, and no other true literal.
void LabelSolver::keepLean() {
  IdVector<Atom, bool> isFree(schema_.atoms);
  isFree[atomOf(kTrue)] = true;
  for (const Atom name : schema_.names) isFree[name] = true;
  for (const Restriction& restriction : schema_.restrictions) {
    for (const Lit lit : restriction.filler) isFree[atomOf(lit)] = isFree[atomOf(lit)] || isPositive(lit);
  }
  IdVector<Atom, std::vector<const Clause*>> needing(schema_.atoms);
  for (const Clause& clause : schema_.clauses) {
    for (const Lit lit : clause) {
      if (!isPositive(lit)) continue;
      needing[atomOf(lit)].push_back(&clause);
      if (clause.size() > tuning::label_solver::kLongestSupport) isFree[atomOf(lit)] = true;
    }
  }
  for (const Atom atom : isFree.ids()) {
    if (isFree[atom]) continue;
    Clause supports{fails(atom)};
    for (const Clause* clause : needing[atom]) {
      Clause others = *clause;
      std::erase(others, holds(atom));
      supports.push_back(others.size() == 1 ? ~others[0] : holds(sat_.addAtom()));
      if (others.size() == 1) continue;
      for (const Lit other : others) sat_.addClause({~supports.back(), ~other});
    }
    sat_.addClause(supports);
  }
}

std::optional<std::vector<Atom>> LabelSolver::find(const Cube& literals) {
  const Theory& theory = *schema_.theory;
  // Without an assumption the solver would resume its last search.
  while (sat_.solve(literals.empty() ? Cube{kTrue} : literals)) {
    std::vector<Atom> label = sat_.trueAtoms();
    budget_.check(label.size());
    std::erase_if(label, [&](Atom atom) { return atom.index() >= schema_.atoms; });
    std::ranges::sort(label);
    std::map<Concept, Atom> data;
    std::vector<Concept> restrictions;
    for (const Atom atom : label) {
      if (theory.is(holds(atom), Theory::AtomKind::Data))
        data.emplace(restrictions.emplace_back(theory.atoms[atom].index), atom);
    }
    const auto clash = restrictions.empty() ? std::nullopt : data_.conflict(restrictions);
    if (!clash) return label;
    Clause lemma;
    for (const Concept restriction : *clash) lemma.push_back(fails(data.at(restriction)));
    sat_.addClause(lemma);
  }
  return {};
}

Cube LabelSolver::conflict(const Cube& inOrder) {
  Cube needed = sat_.core();
  sortUnique(needed);
  for (const Lit lit : inOrder) {
    if (!containsSorted(needed, lit)) continue;
    Cube rest = needed;
    std::erase(rest, lit);
    if (find(rest)) continue;
    needed = sat_.core();
    sortUnique(needed);
  }
  return needed;
}

std::optional<Cube> LabelSolver::implied(const Cube& literals, Cube candidates) {
  const auto keepThoseOf = [&](const std::vector<Atom>& label) {
    std::erase_if(candidates, [&](Lit lit) { return !satisfies(label, lit); });
  };
  const auto first = find(literals);
  if (!first) return {};
  keepThoseOf(*first);
  Cube found;
  Cube question = literals;
  question.emplace_back();
  while (!candidates.empty()) {
    const Lit candidate = candidates.back();
    candidates.pop_back();
    question.back() = ~candidate;
    if (const auto label = find(question)) {
      keepThoseOf(*label);
    } else {
      found.push_back(candidate);
    }
  }
  sortUnique(found);
  return found;
}

}  // namespace starframe::ledger
