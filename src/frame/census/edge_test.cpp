#include "frame/census/edge_test.hpp"

namespace starframe {

EdgeTest::EdgeTest(const Theory& theory, const Budget& budget) : theory_(theory), sat_(budget) {
  sat_.reserve(atomOf(carries(Role(theory.roles.size()))));
  for (const std::size_t end : {0U, 1U}) {
    for (Clause clause : theory.clauses) {
      budget.check();
      for (Lit& lit : clause) lit = at(end, lit);
      sat_.addClause(clause);
    }
    for (const Box& box : theory.boxes) {
      sat_.addClause({at(end, fails(box.atom)), ~carries(end == 0 ? box.role : inverse(box.role)),
                      at(1 - end, box.target)});
    }
  }
  for (const Role role : theory.roles.ids()) {
    for (const Role super : theory.roles[role].supers) sat_.addClause({~carries(role), carries(super)});
    for (const Role other : theory.roles[role].disjoint) sat_.addClause({~carries(role), ~carries(other)});
  }
}

Lit EdgeTest::at(std::size_t end, Lit lit) const {
  return atomOf(lit) == atomOf(kTrue)
             ? lit
             : withSignOf(lit, holds(Atom(end * theory_.atoms.size() + atomOf(lit).index())));
}

std::vector<Lit> EdgeTest::describe(const Cube& from, Role role, const Cube& to) const {
  std::vector<Lit> literals{carries(role)};
  for (const Lit lit : from) literals.push_back(at(0, lit));
  for (const Lit lit : to) literals.push_back(at(1, lit));
  return literals;
}

bool EdgeTest::allows(const Cube& from, Role role, const Cube& to) {
  return sat_.solve(describe(from, role, to));
}

std::vector<Atom> EdgeTest::consequences(const Cube& cube) {
  std::vector<Atom> atoms = sat_.consequences(cube);
  std::erase_if(atoms, [&](Atom atom) { return atom.index() >= theory_.atoms.size(); });
  return atoms;
}

void EdgeTest::forbid(const Cube& from, Role role, const Cube& to) {
  sat_.addClause(denial(describe(from, role, to)));
}

}  // namespace starframe
