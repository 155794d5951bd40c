#include "startypes/star_solver.hpp"

namespace starframe {

StarSolver::StarSolver(const KnowledgeBase& kb, Lemmas& lemmas, const Budget& budget)
    : theory_(lemmas.theory),
      lemmas_(lemmas),
      budget_(budget),
      sat_(budget),
      data_(kb, theory_.concepts, budget),
      label_(theory_) {
  sat_.reserve(Atom(theory_.atoms.size() - 1));
  for (const Clause& clause : theory_.clauses) sat_.addClause(clause);
}

void StarSolver::reserveFor(const Clause& clause) {
  if (!clause.empty()) sat_.reserve(atomOf(std::ranges::max(clause)));
}

void StarSolver::learn(const Clause& clause, Lemmas::Ground ground) {
  reserveFor(clause);
  if (std::ranges::any_of(clause, [&](Lit lit) { return lemmas_.isGuard(lit); }))
    return sat_.addClause(clause);
  sat_.addLemma(clause);
  lemmas_.publish(clause, ground, cursor_);
}

Atom StarSolver::freshGuard() {
  const Atom guard = lemmas_.guard(guards_++);
  sat_.reserve(guard);
  return guard;
}

void StarSolver::catchUp() {
  for (const Clause& clause : lemmas_.advance(cursor_)) {
    reserveFor(clause);
    sat_.addLemma(clause);
  }
  if (!cursor_.globals.empty()) sat_.reserve(atomOf(cursor_.globals.back()));
}

std::span<const Lit> StarSolver::withGlobals(const LinkType& link) {
  assumptions_ = cursor_.globals;
  assumptions_.insert(assumptions_.end(), link.literals.begin(), link.literals.end());
  return assumptions_;
}

// Every refuted link is a clause, so unit propagation finds it, and more.
std::optional<LinkCritic::Objection> StarSolver::object(const LinkType& link) {
  const bool mayHold = sat_.propagates(withGlobals(link));
  if (!mayHold) return Objection{sat_.core(), {}};
  return restraint_ != nullptr ? restraint_->object(link) : std::nullopt;
}

StarAnswer StarSolver::solve(const LinkType& link, Lit also, Restraint* restraint) {
  restraint_ = restraint;
  for (;;) {
    ++calls_;
    catchUp();
    withGlobals(link);
    if (also != kTrue) assumptions_.push_back(also);
    if (restraint != nullptr) std::ranges::copy(restraint->guards(), std::back_inserter(assumptions_));
    const bool hasLabel = sat_.solve(assumptions_);
    if (!hasLabel) return Refutation{sat_.core()};
    label_.assign(sat_.trueAtoms());
    if (label_.nominal.valid()) {
      const std::vector<Clause> objections = objectionsOfNominal(link);
      if (objections.empty()) return label_.nominal;
      for (const Clause& objection : objections) learn(objection, Lemmas::Ground::OneNominal);
      continue;
    }
    const GivenNeighbours parent = parentOf(link);
    Neighbourhood neighbourhood = raysOfLabel(parent);
    for (const Shortage& shortage : neighbourhood.shortages)
      learn(lemmaFor(shortage, parent), Lemmas::Ground::NoRays);
    if (!neighbourhood.shortages.empty()) continue;
    StarType star{label_.atoms, std::move(neighbourhood.rays), !parent.helping.empty()};
    for (const auto& helped : parent.helping) star.label.push_back(theory_.demands[helped.first].helped);
    sortUnique(star.label);
    return star;
  }
}

// {o} ⊓ l holds somewhere only if o has l.
std::vector<Clause> StarSolver::objectionsOfNominal(const LinkType& link) {
  const Individual nominal = label_.nominal;
  std::vector<Clause> objections;
  for (const Lit lit : link.literals) {
    if (theory_.bindsNominal(lit) && !satisfies(lemmas_.coreLabel(nominal), lit))
      objections.push_back({fails(theory_.nominals[nominal]), ~lit, lemmas_.global({nominal, lit})});
  }
  return objections;
}

GivenNeighbours StarSolver::parentOf(const LinkType& link) const {
  GivenNeighbours parent;
  std::vector<GroupId> groups;
  for (const LimitId id : label_.limits) {
    if (!containsSorted(link.literals, holds(theory_.limits[id].counted))) continue;
    parent.counted[id] = 1;
    groups.push_back(lemmas_.index.group[theory_.limits[id].role]);
  }
  for (const DemandId id : label_.demands) {
    const Demand& demand = theory_.demands[id];
    if (std::ranges::find(groups, lemmas_.index.group[demand.role]) != groups.end() &&
        !containsSorted(link.literals, fails(demand.helped))) {
      parent.helping[id] = 1;
    }
  }
  return parent;
}

Neighbourhood StarSolver::raysOf(std::span<const Atom> label, const GivenNeighbours& given) {
  restraint_ = nullptr;
  catchUp();
  label_.assign(label);
  return raysOfLabel(given);
}

Neighbourhood StarSolver::raysOfLabel(const GivenNeighbours& given) {
  const std::vector<Atom> clash =
      label_.data.empty() ? std::vector<Atom>() : dataClash(theory_, data_, label_.data);
  if (clash.empty()) return chooseRays(theory_, lemmas_.index, label_, given, *this, budget_);
  Shortage shortage;
  for (const Atom atom : clash) shortage.reasons.push_back(holds(atom));
  return {{}, {std::move(shortage)}};
}

// If no limit of the shortage counts the parent, the shortage arises without it too. Otherwise a neighbour
// that is counted as the parent is has to help with one more demand.
Clause StarSolver::lemmaFor(const Shortage& shortage, const GivenNeighbours& parent) const {
  Clause lemma;
  for (const LimitId limit : shortage.limits) {
    if (parent.counted.contains(limit)) lemma.push_back(fails(theory_.limits[limit].counted));
  }
  const bool counted = !lemma.empty();
  for (const DemandId demand : shortage.demands) {
    if (counted && !parent.helping.contains(demand)) lemma.push_back(holds(theory_.demands[demand].helped));
  }
  for (const Lit lit : shortage.literals(theory_)) lemma.push_back(~lit);
  return lemma;
}

}  // namespace starframe
