// Equality, counting, loops and keys are checked on each propositional model, and what fails becomes a
// clause.
#include "frame/forest/core_solver.hpp"

#include <map>

#include "frame/tuning.hpp"

namespace starframe {

struct CoreSolver::Assignment {
  Core core;
  std::vector<GroundAtoms::Meaning> edges;
  std::map<Individual, std::vector<Individual>> equals;
};

std::optional<Core> CoreSolver::next() {
  for (;;) {
    const bool satisfiable = sat_.solve(assumptions_);
    if (!satisfiable) return {};
    Assignment assignment = readAssignment();
    std::vector<Clause> lemmas;
    findElements(assignment, lemmas);
    shareFacts(assignment, lemmas);
    if (lemmas.empty()) lemmas = faultsOf(assignment.core);
    if (lemmas.empty()) return std::move(assignment.core);
    for (const Clause& lemma : lemmas) sat_.addClause(lemma);
  }
}

std::vector<Clause> CoreSolver::faultsOf(Core& core) {
  using Fault = ForestNarrator::CoreFault;
  const auto told = [&](Fault fault, std::vector<Clause> lemmas) {
    if (!lemmas.empty())
      narrator_.ruledOutCore(fault, atoms_.meaning(atomOf(lemmas[0].empty() ? kTrue : lemmas[0][0])).first);
    return lemmas;
  };
  std::vector<Clause> lemmas = told(Fault::WitnessCycle, witnessLoops(core));
  if (lemmas.empty()) lemmas = told(Fault::ForbiddenLoop, forbiddenLoops(core));
  if (lemmas.empty()) lemmas = told(Fault::Key, brokenKeys(core));
  return lemmas;
}

void CoreSolver::assume(const Premises& premises) {
  assumed_ = premises.facts;
  assumptions_.clear();
  for (const auto& [individual, lit] : premises.facts) assumptions_.push_back(member(individual, lit));
  for (const auto& [role, from, to] : premises.edges) assumptions_.push_back(edge(role, from, to));
}

std::vector<Theory::Fact> CoreSolver::culprits() const {
  std::vector<Theory::Fact> needed;
  for (std::size_t index = 0; index < assumed_.size(); ++index) {
    if (containsSorted(sat_.core(), assumptions_[index])) needed.push_back(assumed_[index]);
  }
  return needed;
}

CoreSolver::Assignment CoreSolver::readAssignment() const {
  Assignment result;
  result.core.labels.resize(asserted_.size());
  for (auto& label : result.core.labels) {
    label.reserve(tuning::core_solver::kTypicalLabel);
    label.push_back(atomOf(kTrue));
  }
  result.core.edges.resize(asserted_.size());
  for (const Atom atom : sat_.trueAtoms()) {
    budget_.check();
    const GroundAtoms::Meaning meaning = atoms_.meaning(atom);
    if (meaning.kind == Kind::Member) result.core.labels[meaning.first].emplace_back(meaning.symbol);
    if (meaning.kind == Kind::Edge) result.edges.push_back(meaning);
    if (meaning.kind != Kind::Equal) continue;
    result.equals[meaning.first].push_back(meaning.second);
    result.equals[meaning.second].push_back(meaning.first);
  }
  for (auto& label : result.core.labels) std::ranges::sort(label);
  return result;
}

// Equality is transitive, and never joins two members of a DifferentIndividuals axiom.
void CoreSolver::findElements(Assignment& assignment, std::vector<Clause>& lemmas) {
  auto& element = assignment.core.element;
  element.resize(asserted_.size());
  for (const auto& entry : assignment.equals) {
    const Individual first = entry.first;
    if (element[first].valid()) continue;
    element[first] = first;
    std::map<std::size_t, Individual> inGroup;
    std::vector<Individual> names{first};
    for (std::size_t next = 0; next < names.size(); ++next) {
      const Individual name = names[next];
      for (const std::size_t group : differentIn_[name]) {
        const auto [other, added] = inGroup.emplace(group, name);
        if (!added && other->second != first)
          lemmas.push_back({~equal(first, name), ~equal(first, other->second)});
      }
      for (const Individual other : assignment.equals.at(name)) {
        if (element[other].valid()) continue;
        element[other] = first;
        names.push_back(other);
        if (name != first) lemmas.push_back({~equal(first, name), ~equal(name, other), equal(first, other)});
      }
    }
  }
  for (const Individual name : asserted_.ids()) {
    if (!element[name].valid()) element[name] = asserted_[name] == name ? name : element[asserted_[name]];
  }
}

// All names of an element have the same label, and its least name has all their edges.
void CoreSolver::shareFacts(Assignment& assignment, std::vector<Clause>& lemmas) {
  Core& core = assignment.core;
  for (const auto& entry : assignment.equals) {
    budget_.check();
    const Individual name = entry.first;
    const Individual first = core.element[name];
    for (const Atom atom : core.labels[name]) {
      if (!containsSorted(core.labels[first], atom))
        lemmas.push_back({~equal(first, name), member(name, fails(atom)), member(first, holds(atom))});
    }
  }
  for (const auto& [kind, symbol, from, to] : assignment.edges) {
    budget_.check();
    const Role role(symbol);
    if (core.isElement(from) && core.isElement(to)) {
      core.edges[from].push_back({role, to});
      core.edges[to].push_back({inverse(role), from});
    } else if (const Lit shared = edge(role, core.element[from], core.element[to]); !sat_.isTrue(shared)) {
      lemmas.push_back(
          {~equal(core.element[from], from), ~equal(core.element[to], to), ~edge(role, from, to), shared});
    }
  }
  if (!lemmas.empty()) return;
  for (const auto& entry : assignment.equals) {
    const Individual name = entry.first;
    const Individual first = core.element[name];
    for (const Atom atom : core.labels[first]) {
      if (!containsSorted(core.labels[name], atom))
        lemmas.push_back({~equal(first, name), member(first, fails(atom)), member(name, holds(atom))});
    }
  }
  for (auto& edges : core.edges) std::ranges::sort(edges);
}

std::vector<Individual> CoreSolver::neighboursWhere(const Core& core, Individual element, Role role,
                                                    Lit lit) const {
  std::vector<Individual> found;
  for (const Core::Edge& out : core.edgesOf(element, role)) {
    if ((out.to != element || !theory_.roles[role].proper) && satisfies(core.labels[out.to], lit))
      found.push_back(out.to);
  }
  return found;
}

GivenNeighbours CoreSolver::neighboursOf(const Core& core, Individual element, const Label& label) const {
  GivenNeighbours given;
  for (const DemandId id : label.demands) {
    const Demand& demand = theory_.demands[id];
    const std::uint64_t count = neighboursWhere(core, element, demand.role, demand.filler).size();
    if (count > 0) given.helping[id] = std::min(count, demand.count);
  }
  for (const LimitId id : label.limits) {
    const std::uint64_t count =
        neighboursWhere(core, element, theory_.limits[id].role, ~theory_.limits[id].exempt).size();
    if (count > 0) given.counted[id] = count;
  }
  return given;
}

// Says that the limit does not count these as so many different neighbours.
Clause CoreSolver::countedClause(Individual element, LimitId id, std::span<const Individual> counted) {
  const Limit& limit = theory_.limits[id];
  Clause clause;
  for (const Individual neighbour : counted)
    clause.insert(clause.end(), {~edge(limit.role, element, neighbour), member(neighbour, limit.exempt)});
  for (std::size_t i = 0; i < counted.size(); ++i) {
    budget_.check();
    for (const Individual other : counted.first(i)) {
      if (const Lit same = equal(other, counted[i]); same != kFalse) clause.push_back(same);
    }
    if (theory_.roles[limit.role].proper) clause.push_back(equal(element, counted[i]));
  }
  return clause;
}

// The shortage goes only if a counted neighbour helps with one more demand, or stops being counted, or one
// of its literals fails. A neighbour that is not counted can do no more than a ray.
void CoreSolver::learn(const Core& core, Individual element, const Shortage& shortage) {
  Clause premises;
  for (const Lit lit : shortage.literals(theory_)) {
    const Theory::Fact fact = lemmas_.isExtra(lit) ? lemmas_.factOf(lit) : Theory::Fact{element, lit};
    premises.push_back(member(fact.individual, ~fact.lit));
  }
  std::vector<Individual> allCounted;
  for (const LimitId id : shortage.limits) {
    const Limit& limit = theory_.limits[id];
    std::vector<Individual> counted = neighboursWhere(core, element, limit.role, ~limit.exempt);
    if (counted.size() <= limit.count) {
      std::ranges::copy(countedClause(element, id, counted), std::back_inserter(premises));
      allCounted.insert(allCounted.end(), counted.begin(), counted.end());
      continue;
    }
    // Each neighbour beyond the first n is one too many.
    for (std::size_t surplus = limit.count;
         surplus < counted.size() &&
         surplus < limit.count + 1 + tuning::core_solver::kSurplusAtOnce / (limit.count * limit.count + 1);
         ++surplus) {
      counted[limit.count] = counted[surplus];
      Clause clause = countedClause(element, id, std::span(counted).first(limit.count + 1));
      clause.push_back(member(element, fails(limit.atom)));
      sat_.addClause(clause);
    }
    return;
  }
  sortUnique(allCounted);
  Clause clause;
  for (const DemandId id : shortage.demands) {
    const std::vector<Individual> helping =
        neighboursWhere(core, element, theory_.demands[id].role, theory_.demands[id].filler);
    for (const Individual neighbour : allCounted) {
      if (!containsSorted(helping, neighbour)) clause.push_back(helps(id, element, neighbour));
    }
  }
  clause.insert(clause.end(), premises.begin(), premises.end());
  sat_.addClause(clause);
}

}  // namespace starframe
