// Concepts as literals. Each concept is defined in the one direction that its polarity needs.
#include "clauses/encoder.hpp"

#include "support/errors.hpp"

namespace starframe {

Encoder::Encoder(const KnowledgeBase& kb, const Budget& budget)
    : kb_(kb), budget_(budget), features_(featuresOf(kb)) {
  theory_.concepts = kb.concepts;
  theory_.nominals.resize(kb.individuals.size());
  addAtom();  // kTrue
  encodeRoles();
  encodeAxioms();
}

const Theory& Encoder::finish() {
  forbidLoopsThroughNominals();
  keepNominalsSingle();
  // The source of an edge is in the role's domain. A child would teach this too, but later.
  for (; seededDemands_ < theory_.demands.size(); ++seededDemands_) {
    budget_.check();
    const Demand& seeded = theory_.demands[DemandId(seededDemands_)];
    for (const Role super : theory_.roles[seeded.role].supers) {
      for (const Lit domain : domains_.grown(super)) addClause({fails(seeded.atom), domain});
    }
  }
  return theory_;
}

std::unordered_map<Lit, Concept> Encoder::conceptsOfLiterals() const {
  std::unordered_map<Lit, Concept> concepts;
  for (const IdVector<Concept, Lit>* literals : {&encoded_, &triggers_}) {
    for (const Concept c : literals->ids()) {
      if ((*literals)[c].valid()) concepts.emplace((*literals)[c], c);
    }
  }
  return concepts;
}

Atom Encoder::addAtom(Theory::AtomKind kind, std::size_t index) {
  return theory_.atoms.add({kind, static_cast<std::uint32_t>(index)});
}

void Encoder::addClause(Clause clause) {
  std::erase(clause, kFalse);
  if (std::ranges::find(clause, kTrue) == clause.end()) theory_.clauses.push_back(std::move(clause));
}

Lit Encoder::encode(Concept c) {
  if (encoded_.grown(c).valid()) return encoded_[c];
  budget_.check();
  const Lit lit = build(c);
  encoded_.grown(c) = lit;
  if (const Lit opposite = encoded_.grown(negate(c)); opposite.valid() && opposite != ~lit)
    addClause({~lit, ~opposite});
  return lit;
}

Lit Encoder::build(Concept c) {
  using AtomKind = Theory::AtomKind;
  const Concepts& store = theory_.concepts;
  const auto nominalAtom = [&] {
    Atom& atom = theory_.nominals[store.individual(c)];
    if (!atom.valid()) atom = addAtom(AtomKind::Nominal, store.individual(c).index());
    return atom;
  };
  switch (store.kind(c)) {
    case ConceptKind::Top:
      return kTrue;
    case ConceptKind::Name:
      return holds(addAtom(AtomKind::Name, store.nameOf(c).index()));
    case ConceptKind::Nominal:
      rayTargets_.insert(store.individual(c));
      return holds(nominalAtom());
    case ConceptKind::NotNominal:
      return fails(nominalAtom());
    case ConceptKind::Self:
      return holds(theory_.roles[store.role(c)].self);
    case ConceptKind::Bottom:
    case ConceptKind::NotName:
    case ConceptKind::NotSelf:
      return ~encode(negate(c));
    case ConceptKind::And: {
      const Atom atom = addAtom();
      for (const Concept operand : store.operands(c)) disjunction({operand}, {fails(atom)});
      return holds(atom);
    }
    case ConceptKind::Or:
      return disjunction({c}, {fails(addAtom())});
    case ConceptKind::Some:
    case ConceptKind::AtLeast:
      if (store.count(c) == 1 && kb_.roles.isDefined(store.role(c))) return eventuality(c);
      return atLeast(store.count(c), store.role(c), encode(store.filler(c)));
    case ConceptKind::All:
      return all(store.role(c), encode(store.filler(c)));
    case ConceptKind::AtMost:
      return atMost(store.count(c), store.role(c), encode(negate(store.filler(c))));
    case ConceptKind::DataAtLeast:
    case ConceptKind::DataAtMost:
      return holds(addAtom(AtomKind::Data, c.index()));
  }
  throw InternalError("unknown kind of concept");
}

// Adds the clause with these disjuncts, the cheapest first. Returns the complement of its first literal.
Lit Encoder::disjunction(std::vector<Concept> disjuncts, Clause clause) {
  if (disjuncts.size() == 1 && theory_.concepts.kind(disjuncts[0]) == ConceptKind::Or) {
    const auto operands = theory_.concepts.operands(disjuncts[0]);
    disjuncts.assign(operands.begin(), operands.end());
  }
  std::ranges::stable_sort(disjuncts, {}, [&](Concept c) { return cost(c); });
  for (const Concept disjunct : disjuncts) clause.push_back(encode(disjunct));
  const Lit head = clause.empty() ? kTrue : ~clause[0];
  addClause(std::move(clause));
  return head;
}

// An estimate of the work that a concept brings.
unsigned Encoder::cost(Concept c) {
  if (costs_.grown(c) != 0) return costs_[c];
  constexpr unsigned kCeiling = 1U << 20;
  const Concepts& store = theory_.concepts;
  unsigned total = 1;
  switch (store.kind(c)) {
    case ConceptKind::And:
      for (const Concept operand : store.operands(c)) total = std::min(kCeiling, total + cost(operand));
      break;
    case ConceptKind::Or:
      total = kCeiling;
      for (const Concept operand : store.operands(c)) total = std::min(total, cost(operand));
      break;
    case ConceptKind::All:
    case ConceptKind::AtMost:
      total = kb_.roles.isSimple(store.role(c)) ? 3 : 6;
      break;
    case ConceptKind::Nominal:
      total = 8;
      break;
    case ConceptKind::Some:
    case ConceptKind::AtLeast:
      total = kb_.roles.isDefined(store.role(c)) ? 32 : 8;
      break;
    default:
      break;
  }
  return costs_.grown(c) = total;
}

Lit Encoder::box(Role role, Lit target) {
  if (target == kTrue) return kTrue;
  Lit& lit = boxes_[{role, target}];
  if (!lit.valid()) {
    lit = holds(addAtom(Theory::AtomKind::Box, theory_.boxes.size()));
    theory_.boxes.add({atomOf(lit), role, target});
    if (const Atom self = theory_.roles[role].self; self.valid()) addClause({~lit, fails(self), target});
  }
  return lit;
}

Lit Encoder::demand(std::uint64_t count, Role role, Lit filler) {
  if (count == 0) return kTrue;
  Lit& lit = demands_[{count, role, filler}];
  if (!lit.valid()) {
    lit = holds(addAtom(Theory::AtomKind::Demand, theory_.demands.size()));
    theory_.demands.add(
        {atomOf(lit), count, role, filler, addAtom(Theory::AtomKind::Helped, theory_.demands.size())});
  }
  return lit;
}

Lit Encoder::limit(std::uint64_t count, Role role, Lit exempt) {
  Lit& lit = limits_[{count, role, exempt}];
  if (!lit.valid()) {
    lit = holds(addAtom(Theory::AtomKind::Limit, theory_.limits.size()));
    theory_.limits.add(
        {atomOf(lit), count, role, exempt, addAtom(Theory::AtomKind::Counted, theory_.limits.size())});
  }
  return lit;
}

Lit Encoder::both(Lit a, Lit b) {
  if (a == kTrue || b == kTrue) return a == kTrue ? b : a;
  const Atom atom = addAtom();
  addClause({fails(atom), a});
  addClause({fails(atom), b});
  return holds(atom);
}

// ∀R.C runs R's automaton along the edges: the atom of a state says that C holds at the end of every path
// accepted from there.
Lit Encoder::all(Role role, Lit target) {
  if (kb_.roles.isSimple(role)) return box(role, target);
  Lit& lit = pathBoxes_[{role, target}];
  if (lit.valid()) return lit;
  const auto& states = kb_.roles.automaton(role).states;
  IdVector<State, Lit> literals;
  for (const auto& state : states)
    literals.add(state.accepting && state.transitions.empty() ? target : holds(addAtom()));
  for (const State state : states.ids()) {
    if (literals[state] != target) pathStates_.push_back({atomOf(literals[state]), role, state, target, {}});
    if (states[state].accepting && literals[state] != target) addClause({~literals[state], target});
    for (const auto& [step, next] : states[state].transitions)
      addClause({~literals[state], box(step, literals[next])});
  }
  return lit = literals[Automaton::kInitial];
}

// Below a functional role F, ∃R.C is ∃R.⊤ ⊓ ∀F.C, which leaves nothing to count.
// A loop is one neighbour: ≥n R.C is n proper neighbours, or a loop at a C and n-1 of them.
Lit Encoder::atLeast(std::uint64_t count, Role role, Lit filler) {
  if (count == 1 && filler != kTrue && isFunctional(role))
    return both(atLeast(1, role, kTrue), box(functional_[role], filler));
  const Atom self = theory_.roles[role].self;
  if (!self.valid()) return demand(count, role, filler);
  const Atom atom = addAtom();
  if (theory_.roles[role].proper) {
    addClause({fails(atom), demand(count, role, filler),
               both(both(holds(self), filler), demand(count - 1, role, filler))});
    return holds(atom);
  }
  // The second clause says nothing. It makes an element with a loop try to be its own witness, which saves a
  // ray.
  addClause({fails(atom), demand(count, role, filler)});
  addClause({fails(atom), fails(self), filler, holds(addAtom())});
  return holds(atom);
}

Lit Encoder::atMost(std::uint64_t count, Role role, Lit exempt) {
  if (!theory_.roles[role].proper) return limit(count, role, exempt);
  const Atom atom = addAtom();
  addClause({fails(atom), limit(count, role, exempt)});
  addClause({fails(atom), fails(theory_.roles[role].self), exempt, limit(count - 1, role, exempt)});
  return holds(atom);
}

}  // namespace starframe
