#include "frame/census/partition.hpp"

#include "frame/forest/forest.hpp"

namespace starframe {
namespace {

// The label of an element in the cube, in some forest. Nothing proves that no model has one.
std::optional<std::vector<Atom>> exampleOf(const KnowledgeBase& kb, Theory theory, const Cube& cube,
                                           const EngineContext& context) {
  const Individual example = theory.nominals.add();
  for (const Lit lit : cube) theory.groundClauses.push_back({{example, lit}});
  const std::optional<Forest> forest = buildForest(kb, theory, context);
  if (!forest) return {};
  return forest->core.labels[forest->core.element[example]];
}

// What counting turns on comes first.
std::vector<Atom> splittingOrder(const KnowledgeBase& kb, const Theory& theory, Lit first) {
  std::vector<Atom> order{atomOf(first)};
  const auto add = [&](Atom atom) {
    const bool madeUp = atom.valid() && theory.is(holds(atom), Theory::AtomKind::Nominal) &&
                        theory.atoms[atom].index >= kb.individuals.size();
    if (atom.valid() && atom != atomOf(kTrue) && !madeUp && std::ranges::find(order, atom) == order.end())
      order.push_back(atom);
  };
  for (const Atom nominal : theory.nominals) add(nominal);
  for (const bool names : {true, false}) {
    const auto addIf = [&](Role role, Lit lit) {
      if (!theory.roles[role].witnessOf.valid() && theory.is(lit, Theory::AtomKind::Name) == names)
        add(atomOf(lit));
    };
    for (const Demand& demand : theory.demands) addIf(demand.role, demand.filler);
    for (const Limit& limit : theory.limits) addIf(limit.role, limit.exempt);
    for (const Atom atom : theory.atoms.ids()) {
      if (names && theory.is(holds(atom), Theory::AtomKind::Name)) add(atom);
    }
  }
  for (const Demand& demand : theory.demands) {
    if (!theory.roles[demand.role].witnessOf.valid()) add(demand.atom);
  }
  for (const Limit& limit : theory.limits) add(limit.atom);
  for (const Box& box : theory.boxes) {
    if (box.target == kFalse) add(box.atom);
  }
  return order;
}

}  // namespace

std::vector<Cube> partition(const KnowledgeBase& kb, const Theory& theory, Lit first, std::size_t most,
                            const EngineContext& context) {
  std::vector<Cube> cubes(1);
  std::vector<std::vector<Atom>> examples{exampleOf(kb, theory, {}, context).value()};
  for (const Atom atom : splittingOrder(kb, theory, first)) {
    // Nothing follows from lacking a restriction, so it is only worth a split where an example needs it.
    const auto kind = theory.atoms[atom].kind;
    const bool isRestriction =
        kind == Theory::AtomKind::Demand || kind == Theory::AtomKind::Limit || kind == Theory::AtomKind::Box;
    for (std::size_t i = 0, count = cubes.size(); i < count; ++i) {
      const Lit shown = containsSorted(examples[i], atom) ? holds(atom) : fails(atom);
      if (isRestriction && !isPositive(shown)) continue;
      Cube other = cubes[i];
      other.push_back(~shown);
      std::optional<std::vector<Atom>> example = exampleOf(kb, theory, other, context);
      if (example && cubes.size() >= most) continue;
      cubes[i].push_back(shown);
      if (!example) continue;
      cubes.push_back(std::move(other));
      examples.push_back(std::move(*example));
    }
  }
  for (Cube& cube : cubes) std::ranges::sort(cube);
  return cubes;
}

bool isInhabited(const KnowledgeBase& kb, Theory theory, const Cube& cube, const EngineContext& context) {
  theory.clauses.push_back(denial(cube));
  return !buildForest(kb, theory, context);
}

EdgeTest::EdgeTest(const Theory& theory, const Budget& budget) : theory_(theory), sat_(budget) {
  sat_.reserve(atomOf(carries(Role(theory.roles.size()))));
  for (const std::size_t end : {0U, 1U}) {
    for (Clause clause : theory.clauses) {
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

bool EdgeTest::allows(const Cube& from, Role role, const Cube& to) {
  std::vector<Lit> assumptions{carries(role)};
  for (const Lit lit : from) assumptions.push_back(at(0, lit));
  for (const Lit lit : to) assumptions.push_back(at(1, lit));
  return sat_.solve(assumptions);
}

}  // namespace starframe
