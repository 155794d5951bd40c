// Unfounded sets, as in answer-set solving. A grid of individuals has exponentially many witness cycles, and
// one such clause excludes all that lie in the set.
//
// A *position* is an element with a phase. An element is *full* for a role if one of its limits counts all
// its successors by that role, and has as many neighbours in the core as it allows. Those are then all there
// are. Let U be positions whose elements are full for each of their steps. Of the positions in U that are
// pending, take the closest to the goal. Its path does not go on in U. So:
//
//   some position of U is pending  ⟹  some position of U takes one of its ends, or has a witness edge to a
//                                     position outside U, or its element is not full in this way.
#include <map>
#include <set>

#include "frame/forest/core_solver.hpp"

namespace starframe {

class CoreSolver::UnfoundedSets {
 public:
  UnfoundedSets(CoreSolver& solver, const Core& core)
      : solver_(solver), theory_(solver.theory_), core_(core), steps_(theory_.phases.size()) {
    for (const DemandId id : theory_.demands.ids()) {
      const Phase from = theory_.roles[theory_.demands[id].role].from;
      if (from.valid()) steps_[from].push_back(id);
    }
  }

  // Against the largest set around a position that this core leaves without a way out, if there is one.
  void addLemmas(Individual element, Phase phase, std::vector<Clause>& lemmas) {
    const Position start{element, phase};
    if (supports_.contains(start)) return;
    std::vector<Position> members = explore(start);
    std::erase_if(members, [&](const Position& position) { return !supports_.at(position).unfounded; });
    if (supports_.at(start).unfounded) addLoopFormula(members, lemmas);
    for (const Position& member : members) supports_.at(member).unfounded = false;
  }

 private:
  struct Position {
    Individual element;
    Phase phase;
    auto operator<=>(const Position&) const = default;
  };
  // All successors of an element by some role, unless one of these literals holds.
  struct Successors {
    std::vector<Individual> elements;
    Clause unless;
  };
  struct Support {
    bool unfounded = false;
    std::vector<std::pair<Role, Position>> steps;
    Clause unless;
  };

  // `members` are just the positions that are marked as unfounded.
  void addLoopFormula(const std::vector<Position>& members, std::vector<Clause>& lemmas) {
    const Lit entered = holds(solver_.atoms_.fresh());
    Clause waysOut{~entered};
    Clause notFull;
    for (const Position& member : members) {
      const Support& support = supports_.at(member);
      lemmas.push_back(
          {solver_.member(member.element, fails(theory_.phases[member.phase].pending)), entered});
      for (const Lit end : theory_.phases[member.phase].ends) {
        waysOut.push_back(solver_.member(member.element, end));
        if (theory_.is(end, Theory::AtomKind::Demand))
          addServers(member.element, DemandId(theory_.atoms[atomOf(end)].index), lemmas);
      }
      for (const DemandId step : steps_[member.phase]) addServers(member.element, step, lemmas);
      for (const auto& [role, next] : support.steps) {
        if (!supports_.at(next).unfounded)
          waysOut.push_back(solver_.edge(role, member.element, next.element));
      }
      notFull.insert(notFull.end(), support.unless.begin(), support.unless.end());
    }
    waysOut.insert(waysOut.end(), notFull.begin(), notFull.end());
    lemmas.push_back(std::move(waysOut));
  }

  // A box of the label that keeps all successors by the role from being exempt, or kTrue if none is needed.
  Lit boxAgainst(const std::vector<Atom>& label, Role role, Lit exempt) const {
    if (exempt == kFalse) return kTrue;
    for (const Atom atom : label) {
      if (!theory_.is(holds(atom), Theory::AtomKind::Box)) continue;
      const Box& box = theory_.boxes[BoxId(theory_.atoms[atom].index)];
      if (box.target == ~exempt && theory_.isSubRole(role, box.role)) return holds(atom);
    }
    return {};
  }

  std::optional<Successors> successorsOf(Individual element, Role role) {
    const std::vector<Atom>& label = core_.labels[element];
    for (const Atom atom : label) {
      if (!theory_.is(holds(atom), Theory::AtomKind::Limit)) continue;
      const LimitId id(theory_.atoms[atom].index);
      const Limit& limit = theory_.limits[id];
      const Lit box = theory_.isSubRole(role, limit.role) ? boxAgainst(label, role, limit.exempt) : Lit();
      if (!box.valid()) continue;
      std::vector<Individual> counted = solver_.neighboursWhere(core_, element, limit.role, ~limit.exempt);
      if (counted.size() != limit.count) continue;
      Clause unless = solver_.countedClause(element, id, counted);
      unless.insert(unless.end(), {solver_.member(element, fails(atom)), solver_.member(element, ~box)});
      return Successors{std::move(counted), std::move(unless)};
    }
    return {};
  }

  // A full element meets a demand within the core. A shortage would teach that too, one element at a time.
  void addServers(Individual element, DemandId id, std::vector<Clause>& lemmas) {
    if (solver_.served_.contains({element, id})) return;
    const std::optional<Successors> successors = successorsOf(element, theory_.demands[id].role);
    if (!successors) return;
    solver_.served_.emplace(element, id);
    Clause& lemma = lemmas.emplace_back(1, solver_.member(element, fails(theory_.demands[id].atom)));
    for (const Individual next : successors->elements) lemma.push_back(solver_.helps(id, element, next));
    lemma.insert(lemma.end(), successors->unless.begin(), successors->unless.end());
  }

  // Not unfounded if the position takes an end, or might take a step by a ray.
  Support supportOf(Position position) {
    const auto isTaken = [&](Lit end) { return satisfies(core_.labels[position.element], end); };
    if (std::ranges::any_of(theory_.phases[position.phase].ends, isTaken)) return {};
    Support support{true, {}, {}};
    for (const DemandId step : steps_[position.phase]) {
      const Role role = theory_.demands[step].role;
      const std::optional<Successors> successors = successorsOf(position.element, role);
      if (!successors) return {};
      for (const Individual next : successors->elements)
        support.steps.emplace_back(role, Position{next, theory_.roles[role].to});
      support.unless.insert(support.unless.end(), successors->unless.begin(), successors->unless.end());
    }
    return support;
  }

  // The new positions that steps may lead to, nearest first. One with a witness edge to a founded one is
  // founded.
  std::vector<Position> explore(Position start) {
    std::vector<Position> found{start};
    supports_[start] = supportOf(start);
    std::multimap<Position, Position> sources;
    std::vector<Position> founded;
    for (std::size_t index = 0; index < found.size(); ++index) {
      solver_.budget_.check();
      const Position from = found[index];
      for (const auto& [role, next] : supports_.at(from).steps) {
        if (!supports_.contains(next)) {
          supports_[next] = supportOf(next);
          found.push_back(next);
        }
        if (!containsSorted(core_.edges[from.element], Core::Edge{role, next.element})) continue;
        sources.emplace(next, from);
        if (!supports_.at(next).unfounded) founded.push_back(from);
      }
    }
    while (!founded.empty()) {
      const Position position = founded.back();
      founded.pop_back();
      if (!supports_.at(position).unfounded) continue;
      supports_.at(position).unfounded = false;
      const auto [first, last] = sources.equal_range(position);
      for (auto source = first; source != last; ++source) founded.push_back(source->second);
    }
    return found;
  }

  CoreSolver& solver_;
  const Theory& theory_;
  const Core& core_;
  IdVector<Phase, std::vector<DemandId>> steps_;
  std::map<Position, Support> supports_;
};

std::vector<Clause> CoreSolver::unfoundedSets(const Core& core, const std::vector<Clause>& loops) {
  UnfoundedSets sets(*this, core);
  std::vector<Clause> lemmas;
  for (const Clause& loop : loops) {
    const GroundAtoms::Meaning step = atoms_.meaning(atomOf(loop[0]));
    if (step.kind == Kind::Edge) sets.addLemmas(step.first, theory_.roles[Role(step.symbol)].from, lemmas);
  }
  return lemmas;
}

}  // namespace starframe
