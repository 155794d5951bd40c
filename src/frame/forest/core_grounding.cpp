// Instantiates the theory for the individuals, as atoms become true.
#include "frame/forest/core_solver.hpp"

#include "frame/tuning.hpp"

namespace starframe {
namespace {

// Making a named neighbour equal to a nominal merges two elements, which is costly and seldom right. So in
// the core, the alternatives that say so are tried last.
std::vector<Clause> withMergingLast(const Theory& theory, const Budget& budget) {
  IdVector<Lit, bool> merges(2 * theory.atoms.size());
  for (const Box& box : theory.boxes)
    merges[holds(box.atom)] = isPositive(box.target) && theory.is(box.target, Theory::AtomKind::Nominal);
  std::vector<Clause> clauses = theory.clauses;
  for (Clause& clause : clauses) {
    budget.check();
    if (clause.size() == 2 && merges[clause[1]] && theory.is(clause[0], Theory::AtomKind::Plain))
      merges[~clause[0]] = true;
    std::ranges::stable_partition(clause, [&](Lit lit) { return !merges[lit]; });
  }
  return clauses;
}

}  // namespace

CoreSolver::CoreSolver(const KnowledgeBase& kb, Lemmas& lemmas, const Budget& budget,
                       const ForestNarrator& narrator)
    : kb_(kb),
      theory_(lemmas.theory),
      lemmas_(lemmas),
      budget_(budget),
      narrator_(narrator),
      sat_(budget, [this](Atom atom) { becameTrue(atom); }),
      atoms_(sat_, theory_.nominals.size()),
      clauses_(withMergingLast(theory_, budget)),
      isCrowded_(theory_.atoms.size()),
      clausesOf_(theory_.atoms.size()),
      differentIn_(theory_.nominals.size()),
      seen_(theory_.nominals.size()) {
  addAssertions(kb);
  indexClauses();
  for (const Clause& clause : clauses_) {
    if (!std::ranges::all_of(clause, isPositive)) continue;
    for (const Individual individual : asserted_.ids()) {
      if (asserted_[individual] == individual) instantiate(clause, individual);
    }
  }
}

// A clause does not wait for a crowded atom if it has another negative one. Otherwise each individual that
// got the crowded atom would go through all its clauses.
void CoreSolver::indexClauses() {
  IdVector<Lit, std::size_t> uses(2 * theory_.atoms.size());
  for (const Clause& clause : clauses_) {
    for (const Lit lit : clause) ++uses[lit];
  }
  for (const Atom atom : theory_.atoms.ids())
    isCrowded_[atom] = uses[fails(atom)] > tuning::core_grounding::kCrowd;
  const auto isRare = [&](Lit lit) { return !isPositive(lit) && !isCrowded_[atomOf(lit)]; };
  for (const Clause& clause : clauses_) {
    budget_.check();
    const bool hasRare = std::ranges::any_of(clause, isRare);
    for (const Lit lit : clause) {
      if (hasRare ? isRare(lit) : !isPositive(lit)) clausesOf_[atomOf(lit)].push_back(&clause);
    }
  }
}

void CoreSolver::addAssertions(const KnowledgeBase& kb) {
  asserted_ = kb.firstEquals();
  while (asserted_.size() < theory_.nominals.size()) asserted_.add(Individual(asserted_.size()));
  for (std::size_t group = 0; group < kb.differentIndividuals.size(); ++group) {
    for (const Individual individual : kb.differentIndividuals[group]) {
      auto& groups = differentIn_[asserted_[individual]];
      if (!groups.empty() && groups.back() == group) sat_.addClause({kFalse});
      groups.push_back(group);
    }
  }
  for (const Individual individual : theory_.nominals.ids()) {
    if (theory_.nominals[individual].valid())
      sat_.addClause({member(individual, holds(theory_.nominals[individual]))});
  }
  for (const auto& facts : theory_.groundClauses) {
    budget_.check();
    scratch_.clear();
    for (const auto& [individual, lit] : facts) scratch_.push_back(member(individual, lit));
    sat_.addClause(scratch_);
  }
  for (const auto& [role, from, to] : kb.roleAssertions) sat_.addClause({edge(role, from, to)});
}

Lit CoreSolver::member(Individual individual, Lit lit) {
  if (atomOf(lit) == atomOf(kTrue)) return lit;
  return withSignOf(lit, holds(atoms_.make({Kind::Member, atomOf(lit).index(), asserted_[individual], {}})));
}

Lit CoreSolver::edge(Role role, Individual from, Individual to) {
  if (isInverse(role)) return edge(inverse(role), to, from);
  return holds(atoms_.make({Kind::Edge, role.index(), asserted_[from], asserted_[to]}));
}

Lit CoreSolver::equal(Individual a, Individual b) {
  const auto [first, second] = std::minmax(asserted_[a], asserted_[b]);
  if (first == second) return kTrue;
  if (std::ranges::any_of(differentIn_[second], [&](std::size_t group) {
        return containsSorted(differentIn_[std::min(asserted_[a], asserted_[b])], group);
      })) {
    return kFalse;
  }
  return holds(atoms_.make({Kind::Equal, 0, first, second}));
}

Lit CoreSolver::helps(DemandId id, Individual from, Individual to) {
  if (theory_.demands[id].filler == kTrue) return edge(theory_.demands[id].role, from, to);
  return holds(atoms_.make({Kind::Helps, id.index(), from, to}));
}

// A member of an enumeration satisfies it already. Its instances would make an atom for each pair of members.
void CoreSolver::instantiate(const Clause& clause, Individual individual) {
  const Atom own = theory_.nominals[individual];
  budget_.check();
  if (own.valid() && std::ranges::find(clause, holds(own)) != clause.end()) return;
  scratch_.clear();
  for (const Lit lit : clause) scratch_.push_back(member(individual, lit));
  sat_.addClause(scratch_);
}

void CoreSolver::becameTrue(Atom atom) {
  budget_.check();
  hasBeenTrue_.grown(atom) = true;
  const auto [kind, symbol, first, second] = atoms_.meaning(atom);
  if (kind == Kind::Member && symbol < theory_.atoms.size()) memberBecameTrue(atom, first, Atom(symbol));
  if (kind == Kind::Edge) edgeBecameTrue(atom, Role(symbol), first, second);
  if (kind == Kind::Helps) {
    const Demand& demand = theory_.demands[DemandId(symbol)];
    sat_.addClause({fails(atom), edge(demand.role, first, second)});
    sat_.addClause({fails(atom), member(second, demand.filler)});
  }
}

void CoreSolver::memberBecameTrue(Atom ground, Individual individual, Atom atom) {
  const auto mayFail = [&](Lit lit) {
    if (isPositive(lit) || atomOf(lit) == atom) return true;
    if (isCrowded_[atomOf(lit)] && !isCrowded_[atom]) return true;
    const Atom other = atoms_.find({Kind::Member, atomOf(lit).index(), individual, {}});
    return other.valid() && hasBeenTrue_.grown(other);
  };
  for (const Clause* clause : clausesOf_[atom]) {
    if (std::ranges::all_of(*clause, mayFail)) instantiate(*clause, individual);
  }
  const auto implies = [&](Lit consequence) { sat_.addClause({fails(ground), consequence}); };
  switch (const auto [kind, index] = theory_.atoms[atom]; kind) {
    case Theory::AtomKind::Nominal:
      return implies(equal(individual, Individual(index)));
    case Theory::AtomKind::Self:
      return implies(edge(Role(index), individual, individual));
    case Theory::AtomKind::Edge:
      return implies(edge(theory_.edges[index].role, theory_.edges[index].from, individual));
    case Theory::AtomKind::Demand:
      if (const Demand& demand = theory_.demands[DemandId(index)];
          isPositive(demand.filler) && theory_.is(demand.filler, Theory::AtomKind::Nominal)) {
        implies(edge(demand.role, individual, Individual(theory_.atoms[atomOf(demand.filler)].index)));
      }
      return;
    case Theory::AtomKind::Box: {
      const Box& box = theory_.boxes[BoxId(index)];
      seen_[individual].boxes.emplace_back(BoxId(index), ground);
      for (const SeenEdge& known : seen_[individual].edges) {
        if (known.role == box.role)
          sat_.addClause({fails(ground), fails(known.atom), member(known.to, box.target)});
      }
      return;
    }
    default:
      return;
  }
}

void CoreSolver::edgeBecameTrue(Atom ground, Role role, Individual from, Individual to) {
  const Theory::RoleInfo& info = theory_.roles[role];
  for (const Role super : info.supers) {
    if (super != role) sat_.addClause({fails(ground), edge(super, from, to)});
  }
  for (const Role other : info.disjoint) sat_.addClause({fails(ground), ~edge(other, from, to)});
  if (info.identity) sat_.addClause({fails(ground), equal(from, to)});
  // The other role clauses serve to find round trips in trees.
  for (const RoleClause& cover : info.clauses) {
    if (cover.with.valid()) continue;
    Clause clause{fails(ground)};
    for (const Role sub : cover.choices) clause.push_back(edge(sub, from, to));
    sat_.addClause(clause);
  }
  if (from == to && info.self.valid()) sat_.addClause({fails(ground), member(from, holds(info.self))});
  for (const auto& [source, known] :
       {std::pair(from, SeenEdge{role, to, ground}), std::pair(to, SeenEdge{inverse(role), from, ground})}) {
    if (lemmas_.index.boxes[known.role].empty()) continue;
    seen_[source].edges.push_back(known);
    for (const auto& [id, atom] : seen_[source].boxes) {
      const Box& box = theory_.boxes[id];
      if (box.role == known.role) sat_.addClause({fails(atom), fails(ground), member(known.to, box.target)});
    }
  }
}

}  // namespace starframe
