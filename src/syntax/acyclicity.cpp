#include "syntax/acyclicity.hpp"

#include <map>

#include "syntax/features.hpp"

namespace starframe {
namespace {

Automaton rotation(std::span<const Move> moves, std::size_t states, State start) {
  AutomatonBuilder builder;
  std::vector<State> copies(2 * states);
  for (State& copy : copies) copy = builder.addState();
  const auto after = [&](unsigned laps, State state) { return copies[laps * states + state.index()]; };
  for (const Move& move : moves) {
    for (unsigned laps = 0; laps + move.laps <= 1; ++laps)
      builder.addTransition(after(laps, move.from), move.role, after(laps + move.laps, move.to));
  }
  builder.addEpsilon(AutomatonBuilder::kInitial, after(0, start));
  builder.addEpsilon(after(1, start), AutomatonBuilder::kFinal);
  return builder.build();
}

// The mark of a trip is read as "there is such a walk from here", so each inclusion holds in every model.
class TripMarker {
 public:
  TripMarker(KnowledgeBase& kb, Irreflexivity& irreflexivity)
      : kb_(kb), irreflexivity_(irreflexivity), moves_(irreflexivity.moves) {}

  // x has a loop of a role below that of p → q  ⟹  x: trip(p, q)
  void markLoops() {
    for (const Move& move : moves_) {
      const Trip stay{move.from, move.to, move.laps};
      for (const Role sub : kb_.roles.subRoles(move.role)) {
        if (kb_.roles.isDefined(sub) && !kb_.roles.isSimple(sub)) continue;  // it has no edges of its own
        imply(kb_.concepts.self(sub), stay);
        stays_.push_back(stay);
      }
    }
  }

  // a(x, y), b(y, x), p →a p', q' →b q, and p' = q' or y: trip(p', q')  ⟹  x: trip(p, q)
  // x: trip(p, q), x: trip(q, r)  ⟹  x: trip(p, r)
  void markTrips(const EdgeGroups& groups, const Budget& budget) {
    const RoundTrips trips = roundTrips(
        moves_, stays_, [&](Role a, Role b) { return groups.mayShareEdge(a, inverse(b)); }, budget);
    for (const auto& [out, beyond, back, whole] : trips.excursions) {
      budget.check();
      if (isIdle(whole)) continue;
      const Role home = meet(inverse(moves_[out].role), moves_[back].role);
      kb_.inclusions.push_back(
          {beyond ? markOf(*beyond) : Concepts::kTop, kb_.concepts.all(home, markOf(whole))});
    }
    for (const auto& [first, second, whole] : trips.successions) {
      budget.check();
      imply(kb_.concepts.conjunction({markOf(first), markOf(second)}), whole);
    }
  }

 private:
  static bool isIdle(Trip trip) { return trip.isCircle() && trip.laps == 0; }

  void imply(Concept premise, Trip trip) {
    if (!isIdle(trip)) kb_.inclusions.push_back({premise, markOf(trip)});
  }

  // A circle with one lap is a loop, so its mark is ⊥.
  Concept markOf(Trip trip) {
    if (trip.isCircle()) return Concepts::kBottom;
    Concept& mark = marks_[trip];
    if (mark.valid()) return mark;
    mark = kb_.addMark();
    irreflexivity_.moves.push_back({trip.from, trip.to, kb_.concepts.role(mark), trip.laps});
    return mark;
  }

  Role meet(Role first, Role second) {
    if (kb_.roles.isSubRole(first, second)) return first;
    if (kb_.roles.isSubRole(second, first)) return second;
    Role& both = meets_[std::minmax(first, second)];
    if (both.valid()) return both;
    both = kb_.roles.addLoneRole();
    kb_.roleMeets.push_back({first, second, both});
    kb_.roleMeets.push_back({inverse(first), inverse(second), inverse(both)});
    return both;
  }

  KnowledgeBase& kb_;
  Irreflexivity& irreflexivity_;
  const std::vector<Move> moves_;  // without those of the marks
  std::vector<Trip> stays_;
  std::map<Trip, Concept> marks_;
  std::map<std::pair<Role, Role>, Role> meets_;
};

}  // namespace

std::vector<Move> lapsOf(const Automaton& automaton) {
  std::vector<Move> moves;
  for (const State state : automaton.states.ids()) {
    for (const auto& [role, target] : automaton.states[state].transitions) {
      if (!automaton.states[target].transitions.empty()) moves.push_back({state, target, role, 0});
      if (automaton.states[target].accepting) moves.push_back({state, Automaton::kInitial, role, 1});
    }
  }
  return moves;
}

Concept neverReturns(Individual nominal, const std::vector<Irreflexivity>& irreflexive, Concepts& concepts) {
  std::vector<Concept> parts;
  for (const Irreflexivity& irreflexivity : irreflexive) {
    for (const Role round : irreflexivity.rotations)
      parts.push_back(concepts.all(round, negate(concepts.nominal(nominal))));
  }
  return concepts.conjunction(std::move(parts));
}

void forbidLoops(std::span<const Automaton> automata, KnowledgeBase& kb, const Budget& budget) {
  if (automata.empty()) return;
  const EdgeGroups groups(kb);
  std::vector<Individual> nominals;
  for (const Concept c : requiredConcepts(kb)) {
    if (kb.concepts.kind(c) == ConceptKind::Nominal) nominals.push_back(kb.concepts.individual(c));
  }
  // Once a Self concept occurs, even a denied one, the frame engine may give a loop to any related role.
  bool hasLoops = false;
  for (const Concept c : IdRange<Concept>(kb.concepts.size()))
    hasLoops |= kb.concepts.kind(c) == ConceptKind::Self;
  for (const Automaton& automaton : automata) {
    if (automaton.acceptsEmptyPath()) kb.inclusions.push_back({Concepts::kTop, Concepts::kBottom});
    Irreflexivity& irreflexivity = kb.irreflexive.emplace_back(Irreflexivity{lapsOf(automaton), {}});
    for (const State state : IdRange<State>(nominals.empty() ? 0 : automaton.states.size())) {
      budget.check();
      const Automaton round = rotation(irreflexivity.moves, automaton.states.size(), state);
      if (round.states.size() > 1) irreflexivity.rotations.push_back(kb.roles.addPath(round, round));
    }
    TripMarker marker(kb, irreflexivity);
    if (hasLoops) marker.markLoops();
    marker.markTrips(groups, budget);
  }
  for (const Individual nominal : nominals)
    kb.conceptAssertions.push_back({nominal, neverReturns(nominal, kb.irreflexive, kb.concepts)});
}

}  // namespace starframe
